package dev.hookline.test.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts the timers of a run that should end by itself, and names the one that does not. */
public final class TimerBudget {
  private static final int LIMIT = 10_000;

  /** Describing a timer is slow, so only the last few before the limit are described. */
  private static final int WATCHED = 100;

  private final Map<String, Integer> firings = new LinkedHashMap<>();
  private int left;

  /** Timers that are there from the start do not count, however many they are. */
  public TimerBudget(int alreadyPending) {
    left = LIMIT + alreadyPending;
  }

  /** Notes a timer that has fired, and says whether another may. */
  public boolean allows(Object timer) {
    if (--left < WATCHED) {
      firings.merge(timer.toString(), 1, Integer::sum);
    }
    return left >= 0;
  }

  public String describe() {
    String busiest = Collections.max(firings.entrySet(), Map.Entry.comparingByValue()).getKey();
    return "Timers still fire after " + LIMIT + " have run. What never ends is " + busiest + ".";
  }
}

package dev.hookline.test.race;

import static java.util.stream.Collectors.joining;

import dev.hookline.test.internal.text.ValueText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts each run and checks its result, for the blocking and the suspending search alike. */
final class RaceSearch {
  private final Orders orders;
  private int passed;

  RaceSearch(Orders orders) {
    this.orders = orders;
  }

  Race begin() {
    return new Race(orders);
  }

  /** Throws if the run failed. Returns what was covered if it was the last, or else null. */
  @Nullable Coverage end(Race race, @Nullable Throwable thrown) {
    Throwable failure = race.owner.finish(thrown);
    if (failure instanceof Orders.Mismatch mismatch) {
      throw mismatch;
    }
    List<Race.Call> calls = race.completed();
    if (failure != null) {
      throw new AssertionError(describe(calls, failure), failure);
    }
    if (calls.isEmpty()) {
      throw new IllegalStateException(
          "No call completed, so there was no race. Use race.call(...) and race.completeAll().");
    }
    passed++;
    return orders.endRun();
  }

  private String describe(List<Race.Call> calls, Throwable failure) {
    if (calls.isEmpty()) {
      return "The test fails before any call has completed.\n" + failure;
    }
    String order = calls.stream().map(call -> "" + call.number()).collect(joining(", "));
    return "The test fails when calls complete in the order "
        + ValueText.showLast(20, calls.stream().map(Race.Call::name).toList())
        + ". Orders that passed before it: "
        + passed
        + ".\nTo run only this one: Races.replay(\""
        + order
        + "\", ...), or replayRace in Kotlin.\n"
        + failure;
  }
}

package dev.hookline.test.dom.internal.browse;

import dev.hookline.internal.engine.Scheduler;
import dev.hookline.test.dom.internal.url.WebUrl;
import dev.hookline.test.internal.Driver;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Runs a page's refresh on the virtual clock, and ends a series that would never end. */
final class RefreshTimer {
  private static final int MOST_AT_ONCE = 20;
  private static final int MOST_UNATTENDED = 1000;

  private final Driver driver;
  private Scheduler.@Nullable Timer timer;
  private int atOnce;
  private int unattended;

  RefreshTimer(Driver driver) {
    this.driver = driver;
  }

  /** The user has gone somewhere, so a new series begins. */
  void resetCounts() {
    atOnce = 0;
    unattended = 0;
  }

  void cancel() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }

  void start(Duration delay, WebUrl target, Runnable refresh) {
    Runnable task =
        new Runnable() {
          @Override
          public void run() {

            atOnce = delay.isZero() ? atOnce + 1 : 0;
            if (atOnce > MOST_AT_ONCE) {
              stop(MOST_AT_ONCE + " times in a row with no delay", target);
            } else if (++unattended > MOST_UNATTENDED) {
              stop(MOST_UNATTENDED + " times since the user last went anywhere", target);
            } else {
              refresh.run();
            }
          }

          @Override
          public String toString() {
            return "the page's refresh to " + target;
          }
        };
    timer = driver.root().scheduler.schedule(task, delay.toNanos());
  }

  private void stop(String howOften, WebUrl target) {
    driver.report(
        driver.failure(
            "The page has refreshed %s, which is the limit, and wants to go to %s next."
                .formatted(howOften, target)));
  }
}

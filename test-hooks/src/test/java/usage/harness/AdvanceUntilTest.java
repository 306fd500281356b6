package usage.harness;

import static dev.hookline.test.HookTests.setup;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.harness.Fixtures.useTicks;

import dev.hookline.Hooks;
import dev.hookline.test.Setup;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class AdvanceUntilTest {
  private static final Setup PATIENT = setup().timeout(ofSeconds(30));

  private final ExecutorService pool = Executors.newFixedThreadPool(2);

  @AfterEach
  void stopPool() {
    pool.shutdownNow();
  }

  @Test
  void backOffsAreSkippedAndTimeOutsAroundRealWorkDoNotFire() {
    try (var hook = PATIENT.renderHook(Hooks::useScheduler)) {
      var outcome = new CompletableFuture<String>();
      attempt(200, hook.current(), outcome);
      hook.advanceUntil(outcome::isDone);
      assertThat(outcome).isCompletedWithValue("done");
    }
  }

  @Test
  void aTickerStopsAtTheValue() {
    try (var hook = PATIENT.renderHook(() -> useTicks(1000))) {
      assertThat(hook.advanceUntilValue(ticks -> ticks >= 600)).isEqualTo(600);
    }
  }

  @Test
  void aTimeOutFiresAroundWorkThatIsStuck() {
    try (var hook = PATIENT.renderHook(Hooks::useScheduler)) {
      var stuck =
          pool.submit(
              () -> {
                new CountDownLatch(1).await();
                return "never";
              });
      hook.current().schedule(() -> stuck.cancel(true), 1, HOURS);
      hook.advanceUntil(stuck::isDone);
      assertThat(stuck).isCancelled();
    }
  }

  @Test
  void aThreadThatNeverRestsDoesNotStopTimeForGood() {
    var stop = new AtomicBoolean();
    pool.execute(
        () -> {
          while (!stop.get()) {
            Thread.onSpinWait();
          }
        });
    try (var hook = setup().timeout(ofSeconds(1)).renderHook(() -> useTicks(1000))) {
      assertThat(hook.advanceUntilValue(ticks -> ticks >= 3)).isEqualTo(3);
    } finally {
      stop.set(true);
    }
  }

  @Test
  void theFailureTellsTheValuesAndHowFarTimeMoved() {
    try (var hook = setup().timeout(ofMillis(20)).renderHook(() -> "a")) {
      assertThatThrownBy(() -> hook.advanceUntilValue(String::isEmpty))
          .hasMessageContaining("No value passed. The last are [\"a\"].")
          .hasMessageContaining("Waited 20 ms, in which virtual time moved by 0 ms.");
    }
  }

  private void attempt(
      int left, ScheduledExecutorService timers, CompletableFuture<String> outcome) {
    if (left == 0) {
      outcome.complete("done");
      return;
    }
    var timeOut = timers.schedule(() -> outcome.complete("timed out"), 1, MILLISECONDS);
    CompletableFuture.supplyAsync(() -> IntStream.range(0, 10_000).sum(), pool)
        .thenRunAsync(() -> {}, pool)
        .thenRunAsync(
            () -> {
              timeOut.cancel(false);
              timers.schedule(() -> attempt(left - 1, timers, outcome), 1, HOURS);
            },
            timers);
  }
}

package usage.harness;

import static dev.hookline.Hooks.useClock;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.harness.Fixtures.useCleanup;
import static usage.harness.Fixtures.useTicks;
import static usage.hooks.SampleHooks.useDebounced;

import dev.hookline.Hooks;
import dev.hookline.test.PendingTimer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class TimeTest {
  @Test
  void theClockStartsWhereTheSetupSays() {
    Instant start = Instant.parse("2031-05-06T07:08:09Z");
    try (var hook = setup().startingAt(start).renderHook(Hooks::useClock)) {
      hook.advance(ofSeconds(1));
      assertThat(hook.current().instant()).isEqualTo(start.plusSeconds(1));
    }
  }

  @Test
  void pendingTimersSayWhenTheyFireAndWhoSetThem() {
    try (var hook = renderHook(() -> useTicks(500) + useTicks(300))) {
      hook.advance(ofMillis(100));
      assertThat(hook.pendingTimers())
          .extracting(PendingTimer::dueIn)
          .containsExactly(ofMillis(200), ofMillis(400));
      assertThat(hook.pendingTimers().get(0).toString())
          .startsWith("in 200 ms: a ticker, every 300 ms, of useScheduler (hook 5)")
          .contains("set at Fixtures.java:");
    }
  }

  @Test
  void runningUntilIdleStopsAtTheLastTimer() {
    record Timed(String text, long millis) {}
    try (var hook =
        setup()
            .startingAt(Instant.EPOCH)
            .renderHook(
                "a", text -> new Timed(useDebounced(text, ofMillis(300)), useClock().millis()))) {
      hook.rerender("b");
      hook.runUntilIdle();
      assertThat(hook.current()).isEqualTo(new Timed("b", 300));
      assertThat(hook.pendingTimers()).isEmpty();
    }
  }

  @Test
  void runningUntilIdleNamesTheTickerThatNeverEnds() {
    try (var hook = renderHook(() -> useTicks(7))) {
      assertThatThrownBy(hook::runUntilIdle)
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("What never ends is a ticker, every 7 ms")
          .hasMessageContaining("Fixtures.java:");
    }
  }

  @Test
  void aLongAdvanceOverAFastTickerWorksAndSaysWhatItDropped() {
    try (var hook = renderHook(() -> useTicks(1))) {
      hook.advance(Duration.ofMinutes(10));
      assertThat(hook.history()).hasSize(10_000).startsWith(590_001).endsWith(600_000);
      assertThat(hook.droppedFromHistory()).isEqualTo(590_001);
      assertThat(hook.trace().get(0)).endsWith("earlier steps were dropped)");
    }
  }

  @Test
  void workThatNeverLetsTimeMoveFailsOnceAndIsCleanedUp() {
    List<String> log = new ArrayList<>();
    try (var hook =
        renderHook(
            () -> {
              useCleanup(() -> log.add("cleaned"));
              return useScheduler();
            })) {
      spin(hook.current());
      assertThatThrownBy(() -> hook.advance(ofMillis(1)))
          .hasMessageContaining("without time moving");
    }
    assertThat(log).containsExactly("cleaned");
  }

  private static void spin(ScheduledExecutorService scheduler) {
    scheduler.execute(() -> spin(scheduler));
  }

  @Test
  void timeCannotGoBackOverflowOrMoveFromInsideATimer() {
    try (var hook = renderHook(Hooks::useScheduler)) {
      assertThatThrownBy(() -> hook.advance(ofMillis(-1))).hasMessageContaining("cannot go back");
      assertThatThrownBy(() -> hook.advance(ofDays(400_000))).hasMessageContaining("146 years");
      hook.current().execute(() -> hook.advance(ofMillis(1)));
      assertThat(hook.expectError(IllegalStateException.class))
          .hasMessageStartingWith("advance was called inside");
    }
  }
}

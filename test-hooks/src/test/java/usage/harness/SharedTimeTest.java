package usage.harness;

import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static java.time.Duration.ofMillis;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.harness.Fixtures.useTicks;

import dev.hookline.Hooks;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class SharedTimeTest {
  @Test
  void aLateHarnessJoinsTheTimeAndTheTimersOfTheFirst() {
    try (var first = setup().startingAt(Instant.EPOCH).renderHook(() -> useTicks(100))) {
      first.advance(ofMillis(150));
      try (var second = setup().sharingTimeWith(first).renderHook(Hooks::useClock)) {
        second.advance(ofMillis(100));
        assertThat(second.current().millis()).isEqualTo(250);
        assertThat(first.history()).containsExactly(0, 1, 2);
        assertThat(first.pendingTimers().get(0).dueIn()).isEqualTo(ofMillis(50));
        assertThat(second.pendingTimers()).isEmpty();
        assertThatThrownBy(() -> second.expectError(Error.class))
            .hasMessageContaining("Another harness on this clock has a ticker");
      }
    }
  }

  @Test
  void tasksOfAllRunBetweenTimersOfOneInstant() {
    List<String> log = new ArrayList<>();
    try (var first = renderHook(Hooks::useScheduler);
        var second = setup().sharingTimeWith(first).renderHook(Hooks::useScheduler)) {
      Executor other = second.current();
      first.current().schedule(() -> other.execute(() -> log.add("task")), 10, MILLISECONDS);
      first.current().schedule(() -> log.add("first"), 10, MILLISECONDS);
      second.current().schedule(() -> log.add("second"), 10, MILLISECONDS);
      first.runUntilIdle();
      assertThat(log).containsExactly("task", "first", "second");
    }
  }

  @Test
  void anErrorStaysWithItsHarnessAndTheClockOutlivesIt() {
    try (var first = renderHook(Hooks::useScheduler);
        var second = setup().sharingTimeWith(first).renderHook(() -> useTicks(10))) {
      Runnable failing = () -> Integer.parseInt("x");
      first.current().schedule(failing, 5, MILLISECONDS);
      second.advance(ofMillis(30));
      assertThat(second.current()).isEqualTo(3);
      assertThat(first.expectError(NumberFormatException.class)).hasMessageContaining("x");
    }
  }

  @Test
  void tasksThatTwoHarnessesPassBackAndForthFail() {
    try (var first = renderHook(Hooks::useScheduler);
        var second = setup().sharingTimeWith(first).renderHook(Hooks::useScheduler)) {
      bounce(first.current(), second.current());
      assertThat(first.expectError(AssertionError.class)).hasMessageContaining("keep queueing");
      assertThat(second.expectError(Throwable.class)).isNotNull();
    }
  }

  private static void bounce(Executor here, Executor there) {
    here.execute(() -> bounce(there, here));
  }
}

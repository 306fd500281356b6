package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useClock;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static dev.hookline.test.HookTests.renderHook;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Hooks;
import dev.hookline.State;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class SchedulerTest {
  private static final TimeUnit MS = TimeUnit.MILLISECONDS;

  private final List<String> log = new ArrayList<>();

  @Test
  void timersFireInOrderWithRendersBetweenThemAndNeverCountAsALoop() {
    Supplier<Integer> useTicks =
        () -> {
          State<Integer> ticks = useState(0);
          ScheduledExecutorService scheduler = useScheduler();
          useEffect(() -> scheduler.schedule(() -> ticks.set(ticks.get() + 1), 1, MS));
          return ticks.get();
        };
    try (var hook = renderHook(useTicks)) {
      hook.advance(ofSeconds(3));
      assertThat(hook.current()).isEqualTo(3000);
    }
  }

  @Test
  void theClockShowsEachTimersOwnTime() {
    record Tools(ScheduledExecutorService scheduler, Clock clock) {}
    try (var hook = renderHook(() -> new Tools(useScheduler(), useClock()))) {
      Clock clock = hook.current().clock();
      long start = clock.millis();
      Future<?> ticker =
          hook.current()
              .scheduler()
              .scheduleAtFixedRate(() -> log.add("at " + (clock.millis() - start)), 5, 10, MS);
      hook.advance(ofMillis(27));
      ticker.cancel(true);
      hook.advance(ofMillis(100));
      assertThat(log).containsExactly("at 5", "at 15", "at 25");
      assertThat(clock.millis() - start).isEqualTo(127);
    }
  }

  @Test
  void unmountCancelsTimersDrainsTasksAndThenShutsDown() {
    var hook =
        renderHook(
            () -> {
              ScheduledExecutorService scheduler = useScheduler();
              useEffect(
                  deps(),
                  () ->
                      onCleanup(
                          () ->
                              scheduler.execute(
                                  () -> scheduler.execute(() -> log.add("drained")))));
              return scheduler;
            });
    ScheduledExecutorService scheduler = hook.current();
    Future<?> timer = scheduler.schedule(() -> log.add("fired"), 1, MS);
    hook.close();
    assertThat(log).containsExactly("drained");
    assertThat(timer.isCancelled()).isTrue();
    assertThat(scheduler.isTerminated()).isTrue();
    assertThatThrownBy(() -> scheduler.execute(() -> {}))
        .isInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void aTimersErrorIsNotLostInItsFuture() {
    var hook = renderHook(Hooks::useScheduler);
    Runnable failing =
        () -> {
          throw new IllegalStateException("tick");
        };
    hook.current().schedule(failing, 1, MS);
    assertThatThrownBy(() -> hook.advance(ofMillis(1))).hasMessage("tick");
  }
}

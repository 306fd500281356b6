package docs.examples;

import static dev.hookline.Hooks.*;
import static dev.hookline.test.HookTests.renderHook;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class AttemptsTest {
  record Attempts(int count, Runnable add) {}

  /** Counts attempts, and forgets them a minute after the last one. */
  static Attempts useAttempts() {
    State<Integer> count = useState(0);
    ScheduledExecutorService scheduler = useScheduler();
    useEffect(
        deps(count),
        () -> { // runs at first, and after each change of count
          Future<?> reset = scheduler.schedule(() -> count.set(0), 1, TimeUnit.MINUTES);
          onCleanup(() -> reset.cancel(false)); // runs before the effect's next run, and at the end
        });
    return new Attempts(count.get(), () -> count.update(n -> n + 1));
  }

  @Test
  void forgetsAfterAMinute() {
    try (var hook = renderHook(() -> useAttempts())) {
      hook.current().add().run();
      assertEquals(1, hook.current().count());
      hook.advance(Duration.ofMinutes(1));
      assertEquals(0, hook.current().count());
    }
  }
}

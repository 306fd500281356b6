package dev.hookline.playground.storefront;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.hookline.State;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;

/** A custom hook. */
final class Debounce {
  private Debounce() {}

  /** The latest value that stayed the same for the whole pause. */
  static <T> T useDebounced(T value, Duration pause) {
    State<T> settled = useState(value);
    ScheduledExecutorService scheduler = useScheduler();
    useEffect(
        deps(value, pause),
        () -> {
          Future<?> timer =
              scheduler.schedule(() -> settled.set(value), pause.toMillis(), MILLISECONDS);
          onCleanup(() -> timer.cancel(false));
        });
    return settled.get();
  }
}

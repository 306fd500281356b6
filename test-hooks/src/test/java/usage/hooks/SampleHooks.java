package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;

import dev.hookline.State;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** The hooks of the manual, for tests in both languages. */
public final class SampleHooks {
  private SampleHooks() {}

  public record Counter(int count, int doubled, Runnable increment) {}

  public static Counter useCounter(int start, Bus bus) {
    State<Integer> count = useState(start);
    int doubled = useMemo(deps(count), () -> count.get() * 2);
    useEffect(deps(bus), () -> onCleanup(bus.subscribe(count::set)));
    return new Counter(count.get(), doubled, () -> count.update(n -> n + 1));
  }

  public static <T> T useDebounced(T value, Duration delay) {
    State<T> settled = useState(value);
    ScheduledExecutorService scheduler = useScheduler();
    useEffect(
        deps(value, delay),
        () -> {
          Future<?> timer =
              scheduler.schedule(() -> settled.set(value), delay.toMillis(), TimeUnit.MILLISECONDS);
          onCleanup(() -> timer.cancel(false));
        });
    return settled.get();
  }
}

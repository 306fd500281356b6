package usage.harness;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.hookline.State;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Function;

/** Hooks that the harness's tests share. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Fixtures {
  private Fixtures() {}

  static int useTicks(long periodMillis) {
    State<Integer> ticks = useState(0);
    ScheduledExecutorService scheduler = useScheduler();
    Runnable tick = () -> ticks.update(n -> n + 1);
    useEffect(
        deps(),
        () -> scheduler.scheduleAtFixedRate(tick, periodMillis, periodMillis, MILLISECONDS));
    return ticks.get();
  }

  static String useCleanup(AutoCloseable cleanup) {
    useEffect(deps(), () -> onCleanup(cleanup));
    return "mounted";
  }

  /** Shows whichever response came last, which may be to an old query. */
  static String useHandRolledSearch(String query, Function<String, CompletableFuture<String>> api) {
    State<String> result = useState("");
    useEffect(deps(query), () -> api.apply(query).thenAccept(result::set));
    return result.get();
  }
}

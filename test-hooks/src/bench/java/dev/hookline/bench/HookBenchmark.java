package dev.hookline.bench;

import static dev.hookline.Hooks.*;
import static dev.hookline.test.HookTests.renderHook;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.test.HookHarness;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The workloads {@code hook-test} and {@code hook-update}. */
public class HookBenchmark {
  private record Counter(int doubled, Runnable increment) {}

  private static final class Seen {
    int runs;
    int cleanups;
  }

  private static Counter useCounter(Seen seen) {
    var count = useState(0);
    int doubled = useMemo(deps(count), () -> count.get() * 2);
    useEffect(
        deps(count),
        () -> {
          seen.runs++;
          onCleanup(() -> seen.cleanups++);
        });
    return new Counter(doubled, () -> count.update(n -> n + 1));
  }

  /** A counter that stays mounted. */
  @State(Scope.Thread)
  public static class Mounted {
    private final Seen seen = new Seen();
    private HookHarness<Counter> hook;

    @Setup
    public void mount() {
      hook = renderHook(() -> useCounter(seen));
    }

    @TearDown
    public void unmount() {
      hook.close();
      assertEquals(seen.runs, seen.cleanups);
    }
  }

  @Benchmark
  public void hookTest() {
    Seen seen = new Seen();
    try (var hook = renderHook(() -> useCounter(seen))) {
      for (int i = 0; i < 3; i++) {
        hook.current().increment().run();
      }
      assertEquals(6, hook.current().doubled());
    }
    assertEquals(4, seen.cleanups);
  }

  @Benchmark
  public void hookUpdate(Mounted mounted) {
    mounted.hook.current().increment().run();
    int doubled = mounted.hook.current().doubled();
    assertEquals(2 * mounted.seen.cleanups, doubled);
  }
}

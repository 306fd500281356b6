package usage;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.runHook;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.HookRoot;
import dev.hookline.State;
import dev.hookline.async.Promise;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Real threads against one root. {@code -Psoak} runs many more rounds. */
@Tag("soak")
@Timeout(600)
@SuppressWarnings("FutureReturnValueIgnored")
class RaceStressTest {
  private static final int ROUNDS = 200 * Integer.getInteger("soak.factor", 1);
  private static final int STEPS = 50;

  private final ExecutorService threads = Executors.newFixedThreadPool(6);

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  private record Value(State<Integer> count, int props, Promise<Integer> loaded) {}

  private final class Subject {
    final Queue<AtomicInteger> cleanups = new ConcurrentLinkedQueue<>();
    final AtomicInteger faults = new AtomicInteger();
    final AtomicBoolean ended = new AtomicBoolean();
    final HookRoot.WithProps<Integer, Value> root = runHook(0, this::useEverything);

    Value useEverything(int props) {
      State<Integer> count = useState(0);
      Promise<Integer> loaded =
          useFuture(deps(props), abort -> CompletableFuture.supplyAsync(() -> props, threads));
      if (ended.get() || (!loaded.isPending() && loaded.orElse(-1) != props)) {
        faults.incrementAndGet();
      }
      useEffect(
          () -> {
            AtomicInteger runs = new AtomicInteger();
            cleanups.add(runs);
            onCleanup(runs::incrementAndGet);
          });
      return new Value(count, props, loaded);
    }

    CompletableFuture<Void> hammer() {
      State<Integer> count = root.current().count();
      return CompletableFuture.allOf(
          repeat(() -> count.update(n -> n + 1)),
          repeat(() -> count.update(n -> n + 1)),
          repeat(() -> root.updateProps(n -> n + 1)));
    }

    CompletableFuture<Void> repeat(Runnable step) {
      return CompletableFuture.runAsync(
          () -> IntStream.range(0, STEPS).forEach(i -> step.run()), threads);
    }
  }

  @Test
  void noUpdateIsLostNothingRendersAfterTheEndAndEveryCleanupRunsOnce() {
    for (int round = 0; round < ROUNDS; round++) {
      Subject subject = new Subject();
      subject.root.onEnd(reason -> subject.ended.set(true));
      subject.hammer().join();
      Value settled = subject.root.settled().join();
      assertThat(List.of(settled.count().get(), settled.props())).containsExactly(2 * STEPS, STEPS);

      CompletableFuture<Void> stillGoing = subject.hammer();
      CompletableFuture<?> waiting = subject.root.nextValue().handle((value, error) -> true);
      Supplier<CompletableFuture<Void>> destroy =
          () ->
              CompletableFuture.supplyAsync(
                      () -> subject.root.destroy(new CancellationException()), threads)
                  .thenCompose(done -> done);
      CompletableFuture.allOf(destroy.get(), destroy.get(), stillGoing, waiting).join();
      assertThat(subject.faults).hasValue(0);
      assertThat(subject.cleanups).isNotEmpty().allMatch(runs -> runs.get() == 1);
    }
  }

  @Test
  void idleRootsNeedNoThreadEach() {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    List<HookRoot<Boolean>> roots =
        Stream.generate(() -> runHook(() -> used.add(Thread.currentThread())))
            .limit(100_000)
            .toList();
    roots.forEach(HookRoot::current);
    assertThat(used)
        .hasSizeLessThanOrEqualTo(Math.max(4, Runtime.getRuntime().availableProcessors()));
  }
}

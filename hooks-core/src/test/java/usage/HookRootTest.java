package usage;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.runHook;
import static dev.hookline.Hooks.runHookOn;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.State;
import dev.hookline.Subscription;
import java.awt.EventQueue;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class HookRootTest {
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final List<Object> log = new CopyOnWriteArrayList<>();

  private void runTasks() {
    while (!tasks.isEmpty()) {
      tasks.remove().run();
    }
  }

  private State<Integer> useLoggedCount() {
    useEffect(deps(), () -> onCleanup(() -> log.add("cleaned")));
    return useState(0);
  }

  @Test
  void eightThreadsLoseNoUpdate() throws Exception {
    try (var root = runHook(() -> useState(0))) {
      State<Integer> count = root.current();
      List<Thread> threads = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        threads.add(
            new Thread(() -> IntStream.range(0, 100_000).forEach(j -> count.update(n -> n + 1))));
      }
      threads.forEach(Thread::start);
      for (Thread thread : threads) {
        thread.join();
      }
      assertThat(root.settled().get().get()).isEqualTo(800_000);
    }
  }

  @Test
  void theDefaultSchedulerLetsTheJvmExitAndCloseWaitsForCleanups() {
    try (var root =
        runHook(
            () -> {
              useLoggedCount();
              return Thread.currentThread();
            })) {
      assertThat(root.current().isDaemon()).isTrue();
    }
    assertThat(log).containsExactly("cleaned");
  }

  @Test
  void itRunsOnSwingsEventThreadAndSoDoItsTimers() throws Exception {
    System.setProperty("java.awt.headless", "true");
    try (var root =
        runHookOn(
            EventQueue::invokeLater,
            () -> {
              log.add(EventQueue.isDispatchThread());
              return useScheduler();
            })) {
      log.add(
          root.settled()
              .get()
              .schedule(EventQueue::isDispatchThread, 1, TimeUnit.MILLISECONDS)
              .get());
    }
    assertThat(log).containsExactly(true, true);
  }

  @Test
  void nextValueSkipsWhatEffectsReplaceAndSubscribersHearEachCommit() {
    var root =
        runHookOn(
            tasks::add,
            1,
            props -> {
              State<Integer> copy = useState(0);
              useEffect(deps(props), () -> copy.set(props));
              return copy.get();
            });
    assertThatThrownBy(root::current).hasMessageContaining("settled()");
    Subscription subscription = root.subscribe(log::add);
    CompletableFuture<Integer> first = root.nextValue();
    runTasks();
    assertThat(first).isCompletedWithValue(1);

    subscription.close();
    CompletableFuture<Integer> second = root.nextValue();
    root.setProps(1);
    runTasks();
    assertThat(second).isNotDone();
    root.setProps(5);
    root.updateProps(n -> n * 2);
    runTasks();
    assertThat(second).isCompletedWithValue(10);
    assertThat(log).containsExactly(0, 1);
  }

  @Test
  void destroyCleansUpOnceAndFailsWhoeverWaits() {
    var root = runHookOn(tasks::add, this::useLoggedCount);
    runTasks();
    Exception reason = new Exception("shutting down");
    CompletableFuture<?> waiting = root.nextValue();
    root.onEnd(log::add);
    root.current().set(1);
    CompletableFuture<?> done = root.destroy(reason);
    CompletableFuture<?> again = root.destroy(new Exception("again"));
    assertThat(root.isDestroyed()).isTrue();
    runTasks();
    root.onEnd(log::add);
    assertThat(log).containsExactly("cleaned", reason, reason);
    assertThat(List.of(done, again)).allSatisfy(future -> assertThat(future).isCompleted());
    assertThatThrownBy(waiting::join).cause().isSameAs(reason);
    assertThatThrownBy(root.settled()::join).cause().isSameAs(reason);
    assertThat(root.current().get()).isZero();
  }

  @Test
  void anErrorEndsTheRootAndIsThrownByCurrent() {
    var root = runHookOn(Runnable::run, this::useLoggedCount);
    root.onEnd(error -> log.add(error.getClass()));
    root.current().update(n -> 1 / n);
    assertThat(log).containsExactly("cleaned", ArithmeticException.class);
    assertThatThrownBy(root::current).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void closeThrowsWhatACleanupThrew() {
    var root =
        runHook(
            () -> {
              useEffect(
                  deps(),
                  () ->
                      onCleanup(
                          () -> {
                            throw new IOException("stuck");
                          }));
              return 0;
            });
    root.current();
    assertThatThrownBy(root::close).isInstanceOf(IOException.class);
  }

  @Test
  void anExecutorThatRefusesWorkEndsTheRoot() throws Exception {
    ExecutorService executor = Executors.newSingleThreadExecutor();
    var root = runHookOn(executor, this::useLoggedCount);
    State<Integer> count = root.settled().get();
    root.onEnd(error -> log.add(error.getClass()));
    executor.shutdown();
    assertThat(executor.awaitTermination(10, TimeUnit.SECONDS)).isTrue();
    count.set(1);
    assertThat(log).containsExactly("cleaned", RejectedExecutionException.class);
  }

  @Test
  void aRootCanRunInPlaceInsideAnothersRender() {
    var outer =
        runHookOn(
            Runnable::run,
            () -> {
              int inner = runHookOn(Runnable::run, () -> useState(1).get()).current();
              return inner + useState(2).get();
            });
    assertThat(outer.current()).isEqualTo(3);
  }
}

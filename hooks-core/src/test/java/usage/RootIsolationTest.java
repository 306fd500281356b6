package usage;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.runHook;
import static dev.hookline.Hooks.runHookOn;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.HookRoot;
import dev.hookline.Hooks;
import dev.hookline.function.HookState;
import dev.hookline.stream.HookPublisher;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Delayed;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@SuppressWarnings("FutureReturnValueIgnored")
class RootIsolationTest {
  private static final Logger LOGGER = Logger.getLogger("dev.hookline");

  private final CountDownLatch released = new CountDownLatch(1);
  private final BlockingQueue<Throwable> logged = new LinkedBlockingQueue<>();

  @BeforeEach
  void listenToTheLog() {
    LOGGER.setFilter(
        entry -> {
          // Roots of other tests may still be logging.
          if (entry.getThrown() instanceof Planted) {
            logged.add(entry.getThrown());
          }
          return false;
        });
  }

  @AfterEach
  void release() {
    released.countDown();
    LOGGER.setFilter(null);
  }

  private static final class Planted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static Supplier<Integer> failing(Planted error) {
    return () -> {
      throw error;
    };
  }

  private void block(CountDownLatch entered, boolean spinning) {
    entered.countDown();
    while (released.getCount() > 0) {
      if (spinning) {
        Thread.onSpinWait();
      } else {
        try {
          released.await();
        } catch (InterruptedException unexpected) {
          throw new AssertionError(unexpected);
        }
      }
    }
  }

  private static boolean useTimer(Runnable task) {
    ScheduledExecutorService timers = useScheduler();
    useEffect(deps(), () -> timers.schedule(task, 1, MILLISECONDS));
    return true;
  }

  private static void assertThatAnotherRootAndItsTimerRun() {
    var fired = new CompletableFuture<Boolean>();
    try (var root = runHook(() -> useTimer(() -> fired.complete(true)))) {
      assertThat(root.current()).isTrue();
      assertThat(fired.join()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void effectsThatBlockOrSpinHoldUpNoOtherRoot(boolean spinning) throws InterruptedException {
    int count = Runtime.getRuntime().availableProcessors() + (spinning ? 6 : 200);
    var entered = new CountDownLatch(count);
    for (int i = 0; i < count; i++) {
      runHook(
          () -> {
            useEffect(deps(), () -> block(entered, spinning));
            return 0;
          });
    }
    entered.await();
    assertThatAnotherRootAndItsTimerRun();
  }

  @Test
  void aTimerThatBlocksWhereTasksRunInPlaceHoldsUpNoOtherTimer() throws InterruptedException {
    var entered = new CountDownLatch(2);
    var inPlace = runHookOn(Runnable::run, Hooks::useScheduler).current();
    var inFunction = new HookState().call(Hooks::useScheduler);
    inPlace.schedule(() -> block(entered, false), 1, MILLISECONDS);
    inFunction.schedule(() -> block(entered, false), 1, MILLISECONDS);
    entered.await();
    assertThatAnotherRootAndItsTimerRun();
  }

  @Test
  void timersOfOneRootStillFireInOrder() throws Exception {
    List<Integer> fired = new CopyOnWriteArrayList<>();
    try (var root = runHookOn(Runnable::run, Hooks::useScheduler)) {
      var timers =
          IntStream.range(0, 20)
              .mapToObj(i -> root.current().schedule(() -> fired.add(i), 20L * i, MILLISECONDS))
              .toList();
      for (var timer : timers) {
        timer.get();
      }
    }
    assertThat(fired).hasSize(20).isSorted();
  }

  @Test
  void anInterruptStaysWithTheRootThatSetIt() {
    List<HookRoot<Boolean>> roots = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      roots.add(
          runHook(
              () -> {
                useEffect(deps(), () -> Thread.currentThread().interrupt());
                return Thread.currentThread().isInterrupted();
              }));
    }
    assertThat(roots).noneMatch(HookRoot::current);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anExecutorThatThrowsEndsTheRootWhetherOrNotItRanTheTask(boolean runsFirst) {
    var broken = new AtomicBoolean();
    var error = new IllegalStateException("broken");
    Executor executor =
        task -> {
          boolean throwing = broken.getAndSet(false);
          if (!throwing || runsFirst) {
            task.run();
          }
          if (throwing) {
            throw error;
          }
        };
    List<Object> log = new ArrayList<>();
    var root =
        runHookOn(
            executor,
            () -> {
              useEffect(deps(), () -> onCleanup(() -> log.add("cleanup")));
              return useState(0);
            });
    root.onEnd(log::add);
    broken.set(true);
    root.current().set(1);
    assertThat(log).containsExactly("cleanup", error);
    assertThat(root.destroy(new Planted())).isCompleted();
  }

  @Test
  void anErrorIsLoggedOnlyIfNothingReceivesIt() throws InterruptedException {
    List<Throwable> received = new ArrayList<>();
    runHookOn(Runnable::run, failing(new Planted())).onEnd(received::add);
    assertThat(runHookOn(Runnable::run, failing(new Planted())).settled())
        .isCompletedExceptionally();
    assertThatThrownBy(runHook(failing(new Planted()))::current).isInstanceOf(Planted.class);
    HookPublisher.on(Runnable::run, failing(new Planted()))
        .subscribe(new ErrorSubscriber(received));
    var cleaning =
        runHookOn(
            Runnable::run,
            () -> {
              useEffect(
                  deps(),
                  () ->
                      onCleanup(
                          () -> {
                            throw new Planted();
                          }));
              return 0;
            });
    assertThat(cleaning.destroy(new IllegalStateException())).isCompletedExceptionally();
    assertThat(received).hasSize(2);

    Planted closed = new Planted();
    runHookOn(Runnable::run, failing(closed)).close();
    assertThat(logged.poll()).isSameAs(closed);

    // This one's turn comes after those of all the others.
    Planted unheard = new Planted();
    runHookOn(Runnable::run, failing(unheard));
    assertThat(logged.take()).isSameAs(unheard);
    assertThat(logged).isEmpty();
  }

  private record ErrorSubscriber(List<Throwable> errors) implements Flow.Subscriber<Integer> {
    @Override
    public void onSubscribe(Flow.Subscription subscription) {}

    @Override
    public void onNext(Integer item) {}

    @Override
    public void onError(Throwable error) {
      errors.add(error);
    }

    @Override
    public void onComplete() {}
  }

  private static void assertCollected(WeakReference<?> reference) {
    for (int i = 0; i < 20 && reference.get() != null; i++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFutureThatNeverCompletesDoesNotKeepAnEndedRoot(boolean suspending) {
    var shared = new CompletableFuture<String>();
    List<WeakReference<Object>> states = new ArrayList<>();
    runHookOn(
            Runnable::run,
            () -> {
              states.add(new WeakReference<>(useState(new Object()).get()));
              return suspending
                  ? useFutureValue(deps(), abort -> shared)
                  : useFuture(deps(), abort -> shared);
            })
        .close();
    assertCollected(states.get(0));
    assertThat(shared).isNotDone();
  }

  @Test
  void aCancelledWaitIsForgotten() {
    try (var root = runHookOn(Runnable::run, () -> 1)) {
      var waiting = new WeakReference<>(root.nextValue());
      waiting.get().cancel(false);
      assertCollected(waiting);
    }
  }

  @Test
  void timersCompareByWhenTheyAreDue() {
    try (var root = runHook(Hooks::useScheduler)) {
      var sooner = root.current().schedule(() -> {}, 1, HOURS);
      var later = root.current().schedule(() -> {}, 2, HOURS);
      assertThat(List.of(sooner.compareTo(later), later.compareTo(sooner))).containsExactly(-1, 1);
      assertThat(
              List.of(sooner, later).stream()
                  .map(timer -> Comparator.<Delayed>naturalOrder().compare(timer, timer)))
          .containsOnly(0);
    }
  }
}

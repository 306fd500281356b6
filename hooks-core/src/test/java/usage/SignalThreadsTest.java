package usage;

import static dev.hookline.Hooks.runHook;
import static dev.hookline.Hooks.runHookOn;
import static dev.hookline.signal.Signals.atom;
import static dev.hookline.signal.Signals.batch;
import static dev.hookline.signal.Signals.computed;
import static dev.hookline.signal.Signals.useSignal;
import static dev.hookline.signal.Signals.watch;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.signal.Atom;
import dev.hookline.signal.Signal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SignalThreadsTest {
  private final CompletableFuture<Void> entered = new CompletableFuture<>();
  private final CompletableFuture<Void> released = new CompletableFuture<>();

  private static CompletableFuture<Void> onAnotherThread(Runnable work) {
    return CompletableFuture.runAsync(
            work,
            task -> {
              Thread thread = new Thread(task);
              thread.setDaemon(true);
              thread.start();
            })
        .orTimeout(100, SECONDS);
  }

  private void block() {
    entered.complete(null);
    released.join();
  }

  private static <T> T after(Runnable step, T result) {
    step.run();
    return result;
  }

  static Stream<Named<Consumer<Runnable>>> placesForUsersCode() {
    return Stream.of(
        Named.of("a batch", code -> batch(code)),
        Named.of("a watcher", code -> watch(code)),
        Named.of("a computed value", code -> computed(() -> after(code, 1)).get()),
        Named.of("an updater", code -> atom(0).update(n -> after(code, n + 1))),
        Named.of("equals", code -> atom((Object) new Comparing(code)).set("other")));
  }

  private record Comparing(Runnable onEquals) {
    @Override
    public boolean equals(Object other) {
      return after(onEquals, false);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @ParameterizedTest
  @MethodSource("placesForUsersCode")
  void codeThatBlocksHoldsUpNoOtherSignal(Consumer<Runnable> place) {
    var blocked = onAnotherThread(() -> place.accept(this::block));
    entered.join();
    Atom<Integer> count = atom(1);
    Signal<Integer> doubled = computed(() -> count.get() * 2);
    List<Integer> seen = new ArrayList<>();
    try (var root = runHook(doubled)) {
      watch(() -> seen.add(doubled.get()));
      count.update(n -> n + 1);
      assertThat(root.settled().join()).isEqualTo(4);
      assertThat(seen).containsExactly(2, 4);
    }
    released.complete(null);
    blocked.join();
  }

  @ParameterizedTest
  @MethodSource("placesForUsersCode")
  void usersLocksDoNotDeadlockWithOurs(Consumer<Runnable> place) {
    Object model = new Object();
    Atom<Integer> size = atom(0);
    CompletableFuture<Void> reader;
    synchronized (model) {
      reader =
          onAnotherThread(
              () ->
                  place.accept(
                      () -> {
                        entered.complete(null);
                        synchronized (model) {
                          assertThat(size.get()).isBetween(0, 1);
                        }
                      }));
      entered.join();
      size.update(n -> n + 1);
    }
    reader.join();
    assertThat(size.get()).isEqualTo(1);
  }

  @Test
  void aWatcherCanWaitForARootThatUsesSignals() {
    AtomicInteger seen = new AtomicInteger();
    watch(
        () -> {
          try (var root = runHook(() -> useSignal(1).get())) {
            seen.set(root.current());
          }
        });
    assertThat(seen).hasValue(1);
  }

  @Test
  void aRootThatRendersInsideAWatcherFollowsItsOwnSignals() {
    Atom<Integer> count = atom(1);
    List<Integer> rendered = new ArrayList<>();
    AtomicInteger runs = new AtomicInteger();
    watch(
        () -> {
          runs.incrementAndGet();
          runHookOn(Runnable::run, () -> rendered.add(count.get()));
        });
    count.set(2);
    assertThat(rendered).containsExactly(1, 2);
    assertThat(runs).hasValue(1);
  }

  @Test
  void anOpenBatchIsUnseenAndItsUpdatesApplyToWhatOthersWroteMeanwhile() {
    Atom<Integer> count = atom(0);
    Atom<String> name = atom("old");
    var batch =
        onAnotherThread(
            () ->
                batch(
                    () -> {
                      count.update(n -> n + 1);
                      name.set("old");
                      block();
                    }));
    entered.join();
    assertThat(count.get()).isZero();
    count.set(10);
    name.set("other");
    released.complete(null);
    batch.join();
    assertThat(List.of(count.get(), name.get())).containsExactly(11, "old");
  }

  @Test
  void aWriterDoesNotWaitForABusyWatcherWhichThenRunsAgain() {
    Atom<Integer> count = atom(0);
    List<Integer> seen = new CopyOnWriteArrayList<>();
    watch(
        () -> {
          if (count.get() == 1) {
            block();
          }
          seen.add(count.get());
        });
    try (var root = runHook(count)) {
      root.settled().join();
      var first = onAnotherThread(() -> count.set(1));
      entered.join();
      assertThat(root.settled().join()).isEqualTo(1);
      count.set(2);
      count.set(3);
      released.complete(null);
      first.join();
      assertThat(seen).containsExactly(0, 1, 3);
    }
  }

  @Test
  void aRenderSeesOneMomentAndThenCatchesUp() {
    Atom<Integer> debit = atom(0);
    Atom<Integer> credit = atom(0);
    Queue<Runnable> tasks = new ArrayDeque<>();
    List<String> rendered = new ArrayList<>();
    Runnable transfer =
        () -> {
          debit.set(-1);
          credit.set(1);
        };
    runHookOn(
        tasks::add,
        () -> {
          int first = debit.get();
          onAnotherThread(() -> batch(transfer)).join();
          return rendered.add(first + " " + credit.get());
        });
    while (!tasks.isEmpty()) {
      tasks.remove().run();
    }
    assertThat(rendered).containsExactly("0 0", "-1 1");
  }

  @Test
  @Tag("soak")
  void racingWritersReadersWatchersAndRootsAgree() {
    int rounds = 2_000 * Integer.getInteger("soak.factor", 1);
    Atom<Integer> debit = atom(0);
    Atom<Integer> credit = atom(0);
    Atom<Integer> copy = atom(0);
    Signal<Integer> owed = computed(() -> -debit.get());
    Signal<Integer> balance = computed(() -> credit.get() - owed.get());
    Set<Integer> balances = ConcurrentHashMap.newKeySet();
    AtomicBoolean running = new AtomicBoolean();
    watch(
        () -> {
          assertThat(running.getAndSet(true)).isFalse();
          balances.add(credit.get() - owed.get());
          copy.set(owed.get());
          running.set(false);
        });
    Runnable transfer =
        () -> {
          debit.update(n -> n - 1);
          credit.update(n -> n + 1);
          balances.add(balance.get());
        };
    try (var root =
        runHook(() -> after(() -> balances.add(credit.get() - owed.get()), owed.get()))) {
      Runnable writer =
          () -> {
            for (int i = 0; i < rounds; i++) {
              batch(transfer);
              balances.add(balance.get());
              // What a batch has published is there whole, in whichever order it is read.
              assertThat(-debit.get()).isLessThanOrEqualTo(credit.get());
            }
          };
      Stream.generate(() -> onAnotherThread(writer))
          .limit(4)
          .toList()
          .forEach(CompletableFuture::join);
      assertThat(balances).containsExactly(0);
      assertThat(copy.get()).isEqualTo(4 * rounds);
      while (root.settled().join() != 4 * rounds) {
        Thread.onSpinWait();
      }
    }
  }
}

package usage;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.runHookOn;
import static dev.hookline.signal.Signals.atom;
import static dev.hookline.signal.Signals.batch;
import static dev.hookline.signal.Signals.computed;
import static dev.hookline.signal.Signals.reactive;
import static dev.hookline.signal.Signals.useComputed;
import static dev.hookline.signal.Signals.useReactive;
import static dev.hookline.signal.Signals.useWatch;
import static dev.hookline.signal.Signals.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Subscription;
import dev.hookline.signal.Atom;
import dev.hookline.signal.Reactive;
import dev.hookline.signal.Signal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SignalsTest {
  private final List<Object> log = new ArrayList<>();

  @Test
  void aDiamondComputesOnceWithNoGlitch() {
    Atom<Integer> top = atom(1);
    Signal<Integer> left = computed(() -> top.get() + 1);
    Signal<Integer> right = computed(() -> top.get() * 10);
    Signal<String> bottom =
        computed(
            () -> {
              log.add("computed");
              return left.get() + "," + right.get();
            });
    Subscription watcher = watch(() -> log.add(bottom.get()));
    top.set(2);
    top.set(2);
    watcher.close();
    top.set(3);
    assertThat(log).containsExactly("computed", "2,10", "computed", "3,20");
    assertThat(bottom.get()).isEqualTo("4,30");
  }

  @Test
  void dependenciesAreTrackedAfreshAndAnEqualResultGoesNoFurther() {
    Atom<Boolean> first = atom(true);
    Atom<Integer> a = atom(1);
    Atom<Integer> b = atom(10);
    Signal<Integer> half = computed(() -> (first.get() ? a : b).get() / 2);
    watch(() -> log.add(half.get() + "/" + a.peek()));
    b.set(20);
    a.set(0);
    first.set(false);
    a.set(8);
    b.set(30);
    assertThat(log).containsExactly("0/1", "10/0", "15/8");
  }

  @Test
  void aBatchIsSeenAsOneChangeAndAGroupIsTrackedByField() {
    Reactive<Integer> point = reactive(Map.of("x", 0, "y", 0, "z", 0));
    watch(() -> log.add(point.get("x") + point.get("y")));
    point.set("z", 9);
    batch(
        () -> {
          point.set("x", 1);
          batch(() -> point.field("y").update(y -> y + 2));
        });
    assertThatThrownBy(() -> point.setAll(Map.of("x", 5, "w", 1)))
        .hasMessageContaining("no field \"w\"");
    assertThat(log).containsExactly(0, 3);
    assertThat(point.toMap()).isEqualTo(Map.of("x", 1, "y", 2, "z", 9));
  }

  @Test
  void aCycleIsAnErrorForAsLongAsItExists() {
    Atom<Boolean> closed = atom(true);
    AtomicReference<Signal<Integer>> second = new AtomicReference<>();
    Signal<Integer> first = computed(() -> closed.get() ? second.get().get() : 1);
    second.set(computed(() -> first.get() + 1));
    assertThatThrownBy(first::get)
        .hasMessageFindingMatch("Signal cycle: .* at SignalsTest.java:\\d+");
    closed.set(false);
    assertThat(second.get().get()).isEqualTo(2);
  }

  @Test
  void aWriteInAComputedValueAndARunawayWatcherAreErrors() {
    Atom<Integer> count = atom(0);
    assertThatThrownBy(
            computed(
                    () -> {
                      count.set(1);
                      return 0;
                    })
                ::get)
        .hasMessageStartingWith("A computed value wrote");
    assertThatThrownBy(() -> watch(() -> count.set(count.get() + 1)))
        .hasMessageStartingWith("Signal loop");
    count.set(-1);
    assertThat(count.get()).isEqualTo(-1);
  }

  @Test
  void oneWatchersErrorReachesTheWriterAndStopsNoOther() {
    Atom<Integer> divisor = atom(1);
    watch(() -> log.add(6 / divisor.get()));
    watch(() -> log.add("saw " + divisor.get()));
    assertThatThrownBy(() -> divisor.set(0)).isInstanceOf(ArithmeticException.class);
    divisor.set(2);
    assertThat(log).containsExactly(6, "saw 1", "saw 0", 3, "saw 2");
  }

  @Test
  void threadsLoseNoWriteAndNeverSeeHalfABatch() throws InterruptedException {
    Atom<Integer> debit = atom(0);
    Atom<Integer> credit = atom(0);
    Set<Integer> balances = ConcurrentHashMap.newKeySet();
    watch(() -> balances.add(debit.get() + credit.get()));
    List<Thread> threads =
        Stream.generate(
                () ->
                    new Thread(
                        () ->
                            IntStream.range(0, 2_000)
                                .forEach(
                                    i ->
                                        batch(
                                            () -> {
                                              debit.update(n -> n - 1);
                                              credit.update(n -> n + 1);
                                            }))))
            .limit(4)
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(credit.get()).isEqualTo(8_000);
    assertThat(balances).containsExactly(0);
  }

  @Test
  void anyGraphAgreesWithComputingEverythingAfresh() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<Atom<Integer>> atoms = Stream.generate(() -> atom(0)).limit(4).toList();
      List<Signal<Integer>> signals = new ArrayList<>(atoms);
      List<Supplier<Integer>> plain = new ArrayList<>(atoms);
      for (int i = 0; i < 8; i++) {
        int[] pick = random.ints(3, 0, signals.size()).toArray();
        signals.add(
            computed(
                () -> (signals.get(pick[signals.get(pick[0]).get() % 2 + 1]).get() + pick[0]) % 5));
        plain.add(() -> (plain.get(pick[plain.get(pick[0]).get() % 2 + 1]).get() + pick[0]) % 5);
      }
      AtomicInteger watched = new AtomicInteger();
      watch(() -> watched.set(signals.get(11).get()));
      for (int step = 0; step < 30; step++) {
        atoms.get(random.nextInt(4)).set(random.nextInt(4));
        int probe = random.nextInt(12);
        assertThat(watched.get()).as("seed %d", seed).isEqualTo(plain.get(11).get());
        assertThat(signals.get(probe).get()).as("seed %d", seed).isEqualTo(plain.get(probe).get());
      }
    }
  }

  @Test
  void aRenderFollowsWhatItLastReadOnItsOwnScheduler() {
    Queue<Runnable> tasks = new ArrayDeque<>();
    Atom<Boolean> shown = atom(true);
    Atom<String> name = atom("a");
    runHookOn(tasks::add, () -> log.add(shown.get() ? name.get() : "hidden"));
    for (Runnable change :
        List.<Runnable>of(
            () -> {}, () -> name.set("b"), () -> shown.set(false), () -> name.set("c"))) {
      int before = log.size();
      change.run();
      assertThat(log).hasSize(before);
      Stream.generate(tasks::poll).takeWhile(Objects::nonNull).forEach(Runnable::run);
    }
    assertThat(log).containsExactly("a", "b", "hidden");
  }

  @Test
  void useWatchRunsWithItsCleanupsAndNoRender() {
    var root =
        runHookOn(
            Runnable::run,
            1,
            factor -> {
              log.add("render");
              Reactive<Integer> size = useReactive(Map.of("width", 2));
              Signal<Integer> scaled = useComputed(deps(factor), () -> size.get("width") * factor);
              useWatch(
                  deps(factor),
                  () -> {
                    log.add(scaled.get());
                    onCleanup(() -> log.add("clean"));
                  });
              return size;
            });
    root.current().set("width", 3);
    root.setProps(10);
    root.close();
    root.current().set("width", 4);
    assertThat(log).containsExactly("render", 2, "clean", 3, "render", "clean", 30, "clean");
  }
}

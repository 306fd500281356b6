package usage;

import static dev.hookline.signal.Signals.atom;
import static dev.hookline.signal.Signals.computed;
import static dev.hookline.signal.Signals.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Subscription;
import dev.hookline.signal.Atom;
import dev.hookline.signal.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class SignalChainsTest {
  private static final int LENGTH = 20_000;

  private final Atom<Integer> start = atom(0);

  private Signal<Integer> chain(
      Signal<Integer> from, int length, ToIntFunction<Signal<Integer>> link) {
    Signal<Integer> last = from;
    for (int i = 0; i < length; i++) {
      Signal<Integer> before = last;
      last = computed(() -> link.applyAsInt(before));
    }
    return last;
  }

  @Test
  void aLongChainIsReadColdAndAWriteGoesThroughItComputingEachLinkOnce() {
    AtomicInteger runs = new AtomicInteger();
    Signal<Integer> end =
        chain(
            start,
            LENGTH,
            before -> {
              runs.incrementAndGet();
              return before.get() + 1;
            });
    List<Integer> seen = new ArrayList<>();
    Subscription watcher = watch(() -> seen.add(end.get()));
    runs.set(0);
    start.set(5);
    watcher.close();
    assertThat(seen).containsExactly(LENGTH, LENGTH + 5);
    assertThat(runs).hasValue(LENGTH);
  }

  @Test
  void aChainWhoseLinksAllChangeFirstAndCatchEverythingIsRight() {
    Signal<Integer> end =
        chain(
            start,
            LENGTH,
            before -> {
              try {
                return start.get() + before.get();
              } catch (Throwable anything) {
                return -1;
              }
            });
    assertThat(end.get()).isZero();
    start.set(1);
    assertThat(end.get()).isEqualTo(LENGTH + 1);
  }

  @Test
  void aLongCycleIsAnErrorUntilItIsOpened() {
    List<Signal<Integer>> end = new ArrayList<>();
    Signal<Integer> first = computed(() -> start.get() == 0 ? end.get(0).get() : 0);
    end.add(chain(first, 2_000, before -> before.get() + 1));
    assertThatThrownBy(end.get(0)::get).hasMessageStartingWith("Signal cycle");
    start.set(1);
    assertThat(end.get(0).get()).isEqualTo(2_000);
  }

  @Test
  void aWatcherOfAnyPartOfACycleHearsOfItsEnd() {
    List<Signal<Integer>> second = new ArrayList<>();
    Signal<Integer> first = computed(() -> start.get() == 0 ? second.get(0).get() : 1);
    second.add(computed(() -> first.get() + 1));
    assertThatThrownBy(first::get).hasMessageStartingWith("Signal cycle");
    List<Object> seen = new ArrayList<>();
    watch(
        () -> {
          try {
            seen.add(second.get(0).get());
          } catch (IllegalStateException cycle) {
            seen.add("cycle");
          }
        });
    start.set(1);
    assertThat(seen).containsExactly("cycle", 2);
  }

  private static Signal<Integer> endless() {
    return computed(() -> endless().get());
  }

  @Test
  void computedValuesThatNeverEndAreRefused() {
    assertThatThrownBy(endless()::get)
        .hasMessageStartingWith("Computed values are nested too deeply");
    assertThat(chain(start, 3, before -> before.get() + 1).get()).isEqualTo(3);
  }

  @Test
  void aStackOverflowIsNotKept() {
    AtomicBoolean overflows = new AtomicBoolean(true);
    Signal<Integer> value =
        computed(
            () -> {
              if (overflows.get()) {
                throw new StackOverflowError();
              }
              return 1;
            });
    assertThatThrownBy(value::get).isInstanceOf(StackOverflowError.class);
    overflows.set(false);
    assertThat(value.get()).isEqualTo(1);
  }

  @Test
  void aWatcherThatRanAwayOnceStillHearsOfLaterWrites() {
    List<Integer> seen = new ArrayList<>();
    watch(
        () -> {
          seen.add(start.get());
          if (start.get() > 0) {
            start.update(n -> n + 1);
          }
        });
    assertThatThrownBy(() -> start.set(1)).hasMessageStartingWith("Signal loop");
    start.set(-1);
    assertThat(seen).endsWith(-1);
  }
}

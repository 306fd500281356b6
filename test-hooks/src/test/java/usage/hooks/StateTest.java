package usage.hooks;

import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLazyReducer;
import static dev.hookline.Hooks.useLazyState;
import static dev.hookline.Hooks.useReducer;
import static dev.hookline.Hooks.useState;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.Hooks;
import dev.hookline.ReducerState;
import dev.hookline.State;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class StateTest {
  @Test
  void updatesAreBatchedAndApplyInOrder() {
    try (var hook = renderHook(() -> useState("a"))) {
      State<String> text = hook.current();
      text.update(s -> s + "b");
      text.set("x");
      text.update(s -> s + "y");
      assertThat(hook.history()).extracting(State::get).containsExactly("a", "xy");
      assertThat(text.get()).isEqualTo("a");
    }
  }

  @Test
  void twoSetsFromOneRendersValueAddOne() {
    try (var hook = renderHook(() -> useState(0))) {
      State<Integer> count = hook.current();
      count.set(count.get() + 1);
      count.set(count.get() + 1);
      assertThat(hook.current().get()).isEqualTo(1);
    }
  }

  @Test
  void aBatchThatEndsAtAnEqualValueRendersNothing() {
    try (var hook = renderHook(() -> useState(List.of(1)))) {
      State<List<Integer>> list = hook.current();
      list.set(List.of(2));
      list.set(new ArrayList<>(List.of(1)));
      assertThat(hook.history()).hasSize(1);
    }
  }

  @Test
  void nothingHappensAfterUnmount() {
    var hook = renderHook(() -> useState(0));
    State<Integer> count = hook.current();
    hook.close();
    count.update(n -> 1 / n);
    assertThat(hook.history()).hasSize(1);
  }

  @Test
  void stateSetDuringARenderRendersAgainBeforeAnythingCommits() {
    List<Integer> effects = new ArrayList<>();
    Supplier<Integer> useThree =
        () -> {
          State<Integer> count = useState(0);
          if (count.get() < 3) {
            count.set(count.get() + 1);
          }
          useInsertionEffect(() -> effects.add(count.get()));
          return count.get();
        };
    try (var hook = renderHook(useThree)) {
      assertThat(hook.history()).containsExactly(3);
      assertThat(effects).containsExactly(3);
    }
  }

  @Test
  void lazyFormsComputeTheFirstValueOnce() {
    AtomicInteger calls = new AtomicInteger();
    try (var hook =
        renderHook(
            0,
            unused ->
                useLazyState(calls::incrementAndGet).get()
                    + ","
                    + useLazyReducer(calls::incrementAndGet, Integer::sum).get())) {
      hook.rerender(1);
      assertThat(hook.history()).containsExactly("1,2", "1,2");
    }
  }

  @Test
  void anActionMeetsTheReducerOfTheRenderThatAppliesIt() {
    record Stepper(State<Integer> step, ReducerState<Integer, Integer> sum) {}
    Supplier<Stepper> useStepper =
        () -> {
          State<Integer> step = useState(1);
          return new Stepper(step, useReducer(0, (sum, times) -> sum + times * step.get()));
        };
    try (var hook = renderHook(useStepper)) {
      Stepper first = hook.current();
      first.sum().dispatch(2);
      first.step().set(10);
      assertThat(hook.current().sum().get()).isEqualTo(20);
      assertThat(hook.current().sum().dispatcher()).isEqualTo(first.sum().dispatcher());
      assertThat(hook.current().step().setter()).isEqualTo(first.step().setter());
    }
  }

  @Test
  void useUpdateRendersAgainAndStaysEqual() {
    try (var hook = renderHook(Hooks::useUpdate)) {
      hook.current().run();
      assertThat(hook.history()).hasSize(2).containsOnly(hook.current());
    }
  }
}

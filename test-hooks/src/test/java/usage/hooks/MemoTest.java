package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useId;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useReducer;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.Hooks;
import dev.hookline.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class MemoTest {
  private static int computations(Object first, Object second) {
    AtomicInteger runs = new AtomicInteger();
    Object[] values = {first, second};
    try (var hook = renderHook(0, i -> useMemo(deps(values[i]), runs::incrementAndGet))) {
      hook.rerender(1);
      return hook.current();
    }
  }

  @Test
  void depsCompareWithEquals() {
    assertThat(computations(List.of(1), new ArrayList<>(List.of(1)))).isEqualTo(1);
    assertThat(computations(null, null)).isEqualTo(1);
    assertThat(computations(null, 0)).isEqualTo(2);
  }

  @Test
  void anArrayOrAListIsOneDependency() {
    assertThat(deps(new String[] {"a"})).isNotEqualTo(deps(new String[] {"a"}));
    assertThat(deps(List.of(1, 2))).isNotEqualTo(deps(1, 2));
    assertThat(deps(null)).isNotEqualTo(deps());
  }

  @Test
  void aStateCountsAsItsValue() {
    try (var hook = renderHook(() -> deps(useState(7), "x", useReducer(8, Integer::sum)))) {
      assertThat(hook.current()).isEqualTo(deps(7, "x", 8));
    }
  }

  @Test
  void aCallbackIsTheSameObjectUntilItsDepsChange() {
    try (var hook =
        renderHook(0, n -> Hooks.<Supplier<Integer>>useCallback(deps(n / 2), () -> n))) {
      hook.rerender(1);
      hook.rerender(2);
      assertThat(hook.history()).extracting(Supplier::get).containsExactly(0, 0, 2);
    }
  }

  @Test
  void aRefLastsAndRendersNothing() {
    try (var hook = renderHook(0, n -> useRef(n))) {
      hook.current().set(5);
      hook.rerender(1);
      assertThat(hook.history()).extracting(Ref::get).containsExactly(5, 5);
    }
  }

  @Test
  void idsAreDistinctAndStable() {
    try (var hook = renderHook(0, unused -> List.of(useId(), useId()))) {
      hook.rerender(1);
      assertThat(hook.current()).doesNotHaveDuplicates().isEqualTo(hook.history().get(0));
    }
  }
}

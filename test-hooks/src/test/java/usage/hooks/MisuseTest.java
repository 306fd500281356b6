package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useErrorBoundary;
import static dev.hookline.Hooks.useLazyState;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.State;
import org.junit.jupiter.api.Test;

class MisuseTest {
  private static final String LINE = "MisuseTest\\.java:\\d+";

  @Test
  void aHookOutsideARender() {
    assertThatThrownBy(() -> useState(0))
        .hasMessageFindingMatch("useState was called outside a render, at " + LINE)
        .hasMessageContaining("renderHook(...)");
  }

  @Test
  void aHookInsideAMemoAnInitializerOrAnEffect() {
    assertThatThrownBy(() -> renderHook(() -> useMemo(deps(), () -> useRef(0))))
        .hasMessageStartingWith("useRef was called inside the function given to useMemo (hook 1)");
    assertThatThrownBy(() -> renderHook(() -> useLazyState(() -> useRef(0))))
        .hasMessageContaining("given to useLazyState (hook 1)");
    assertThatThrownBy(
            () ->
                renderHook(
                    () -> {
                      useEffect(() -> useRef(0));
                      return 0;
                    }))
        .hasMessageContaining("given to useEffect (hook 1)");
  }

  @Test
  void aCleanupOutsideAnEffect() {
    assertThatThrownBy(() -> onCleanup(() -> {}))
        .hasMessageFindingMatch("outside an effect, at " + LINE);
  }

  @Test
  void aChangedKindOfHook() {
    var hook = renderHook(true, first -> first ? useState(0) : useRef(0));
    assertThatThrownBy(() -> hook.rerender(false))
        .hasMessageFindingMatch(
            "useRef as hook 1, at " + LINE + ", where its last render called useState")
        .hasMessageContaining("same order");
  }

  private static int useRefs(int count) {
    for (int i = 0; i < count; i++) {
      useRef(i);
    }
    return count;
  }

  @Test
  void moreHooksThanBefore() {
    var hook = renderHook(1, MisuseTest::useRefs);
    assertThatThrownBy(() -> hook.rerender(2))
        .hasMessageFindingMatch(
            "useRef as hook 2, at " + LINE + ", but its last render called only 1");
  }

  @Test
  void fewerHooksThanBefore() {
    var hook = renderHook(2, MisuseTest::useRefs);
    assertThatThrownBy(() -> hook.rerender(1))
        .hasMessageContaining("without calling useRef (hook 2)")
        .hasMessageFindingMatch("The last hook it called is at " + LINE);
  }

  @Test
  void aRenderLoop() {
    assertThatThrownBy(
            () ->
                renderHook(
                    () -> {
                      useErrorBoundary();
                      useState(0).update(n -> n + 1);
                      return 0;
                    }))
        .hasMessageStartingWith("Render loop")
        .hasMessageFindingMatch("useState \\(hook 2\\) of the hook, at " + LINE);
  }

  private static int useCountUpTo(int limit) {
    State<Integer> count = useState(0);
    useEffect(() -> count.set(Math.min(limit, count.get() + 1)));
    return count.get();
  }

  @Test
  void anEffectLoop() {
    assertThatThrownBy(() -> renderHook(() -> useCountUpTo(Integer.MAX_VALUE)))
        .hasMessageStartingWith("Effect loop: 1000 cycles")
        .hasMessageFindingMatch("useState \\(hook 1\\) of the hook, at " + LINE);
  }

  @Test
  void aLongChainThatEndsIsNoLoop() {
    try (var hook = renderHook(900, MisuseTest::useCountUpTo)) {
      hook.rerender(1800);
      assertThat(hook.current()).isEqualTo(1800);
    }
  }
}

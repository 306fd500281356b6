package usage.harness;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useState;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.harness.Fixtures.useCleanup;

import dev.hookline.Context;
import dev.hookline.State;
import dev.hookline.test.Phase;
import dev.hookline.test.Setup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HarnessTest {
  private static final Context<String> THEME = createContext("plain");

  private final List<String> log = new ArrayList<>();

  private static int useZeroThenOne() {
    State<Integer> count = useState(0);
    useEffect(deps(), () -> count.set(1));
    return count.get();
  }

  @Test
  void anEffectThatMovesStateFromZeroToOneLeavesBothInTheHistory() {
    try (var hook = renderHook(HarnessTest::useZeroThenOne)) {
      assertThat(hook.history()).containsExactly(0, 1);
      assertThat(hook.droppedFromHistory()).isZero();
    }
  }

  @Test
  void aContextCanBeProvidedAndChangedWithStateKept() {
    Setup dark = setup().provide(THEME, "light").provide(THEME, "dark");
    try (var hook = dark.renderHook(() -> useContext(THEME) + useZeroThenOne())) {
      hook.provide(THEME, "sepia");
      assertThat(hook.history()).containsExactly("dark0", "dark1", "sepia1");
    }
    try (var hook = setup().renderHook(() -> useContext(THEME))) {
      assertThat(hook.current()).isEqualTo("plain");
    }
  }

  @Test
  void manualModeRunsOnePhaseAtATime() {
    try (var hook =
        setup()
            .manual()
            .renderHook(
                () -> {
                  useEffect(() -> log.add("passive"));
                  useLayoutEffect(() -> log.add("layout"));
                  useInsertionEffect(() -> log.add("insertion"));
                  return log.add("render");
                })) {
      assertThat(log).isEmpty();
      assertThatThrownBy(hook::current).hasMessageContaining("The RENDER phase is due");
      int steps = 0;
      for (Phase phase : Phase.values()) {
        assertThat(hook.step()).isEqualTo(phase);
        assertThat(log).hasSize(++steps).last().asString().isEqualToIgnoringCase(phase.name());
      }
      assertThatThrownBy(hook::step).hasMessageStartingWith("No phase is due.");
    }
  }

  @Test
  void runningUntilIdleFinishesManualCyclesAndStaysManual() {
    try (var hook = setup().manual().renderHook("a", text -> text + useZeroThenOne())) {
      hook.runUntilIdle();
      hook.rerender("b");
      hook.step();
      assertThat(hook.history()).containsExactly("a0", "a1");
      hook.step();
      assertThat(hook.current()).isEqualTo("b1");
    }
  }

  @Test
  void steppingNeedsManualMode() {
    try (var hook = renderHook(() -> 0)) {
      assertThatThrownBy(hook::step).hasMessageContaining("setup().manual()");
    }
  }

  @Test
  void theTraceSaysWhyEachRenderHappenedAndWhichEffectsRan() {
    try (var hook =
        renderHook(
            "a",
            text -> {
              State<Integer> count = useState(0);
              useEffect(deps(text), () -> onCleanup(log::clear));
              useContext(THEME);
              return count;
            })) {
      hook.current().set(1);
      hook.rerender("b");
      hook.provide(THEME, "dark");
      hook.unmount();
      assertThat(hook.trace())
          .containsExactly(
              "the hook rendered: first render",
              "the hook ran useEffect (hook 2)",
              "the hook rendered: props changed from \"a\" to \"b\"; useState (hook 1) changed from 0 to 1",
              "the hook cleaned up useEffect (hook 2)",
              "the hook ran useEffect (hook 2)",
              "the hook rendered: useContext (hook 3) changed from \"plain\" to \"dark\"",
              "the hook cleaned up useEffect (hook 2)",
              "the hook unmounted");
    }
  }

  @Test
  void theTraceFormatsNothingUntilAskedAndSurvivesABrokenToString() {
    Object broken =
        new Object() {
          @Override
          public String toString() {
            log.add("formatted");
            throw new UnsupportedOperationException();
          }
        };
    try (var hook = renderHook((Object) "x".repeat(500), value -> 0)) {
      hook.rerender(broken);
      assertThat(log).isEmpty();
      assertThat(hook.trace().get(1))
          .contains("x...\" to (a value whose toString threw")
          .hasSizeLessThan(250);
    }
  }

  @Test
  void anExpectedErrorIsHandedOverOnce() {
    try (var hook = renderHook(() -> useState(0))) {
      hook.current().update(n -> 1 / n);
      ArithmeticException error = hook.expectError(ArithmeticException.class);
      assertThatThrownBy(() -> hook.expectError(Exception.class))
          .hasMessageContaining("nothing was thrown");
      assertThatThrownBy(() -> hook.provide(THEME, "dark"))
          .hasMessageContaining("an error has unmounted it")
          .hasCause(error);
    }
  }

  @Test
  void anErrorOfAnotherTypeIsNotTheExpectedOne() {
    try (var hook = renderHook(() -> useState(0))) {
      hook.current().update(n -> 1 / n);
      assertThatThrownBy(() -> hook.expectError(IOException.class))
          .hasMessageStartingWith("Expected a java.io.IOException, but found java.lang.Arithmetic");
    }
  }

  @Test
  void anEarlyUnmountCleansUpOnceAndKeepsTheHistory() {
    try (var hook = renderHook(1, n -> useCleanup(() -> log.add("cleaned")))) {
      hook.unmount();
      assertThat(log).containsExactly("cleaned");
      assertThat(hook.history()).containsExactly("mounted");
      assertThatThrownBy(() -> hook.rerender(2))
          .hasMessage("rerender has nothing to render: it is unmounted.");
    }
    assertThat(log).containsExactly("cleaned");
  }

  @Test
  void aStrictSetupReportsAMissingDependency() {
    try (var hook = setup().strict().renderHook("a", text -> useMemo(deps(), () -> text))) {
      assertThatThrownBy(() -> hook.rerender("b")).hasMessageStartingWith("Missing dependency");
    }
  }

  @Test
  void aSetupRefusesBadInput() {
    assertThatThrownBy(() -> setup().timeout(ofMillis(-1))).hasMessageContaining("negative");
    assertThatThrownBy(() -> setup().provide(null, 1)).hasMessage("The context is null.");
  }
}

package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Deps;
import dev.hookline.Effect;
import dev.hookline.test.HookHarness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** All three kinds of effect pass one suite. */
class EffectTest {
  enum Kind {
    PASSIVE,
    LAYOUT,
    INSERTION;

    void use(Deps deps, Effect effect) {
      switch (this) {
        case PASSIVE -> useEffect(deps, effect);
        case LAYOUT -> useLayoutEffect(deps, effect);
        case INSERTION -> useInsertionEffect(deps, effect);
      }
    }

    void use(Effect effect) {
      switch (this) {
        case PASSIVE -> useEffect(effect);
        case LAYOUT -> useLayoutEffect(effect);
        case INSERTION -> useInsertionEffect(effect);
      }
    }
  }

  private final List<String> log = new ArrayList<>();

  private Effect logging(Object name) {
    return () -> {
      log.add("+" + name);
      onCleanup(() -> log.add("-" + name));
    };
  }

  private static <P> HookHarness.WithProps<P, P> renderEffects(P props, Consumer<P> effects) {
    return renderHook(
        props,
        value -> {
          effects.accept(value);
          return value;
        });
  }

  @ParameterizedTest
  @EnumSource
  void withoutDepsItRunsOnEveryRender(Kind kind) {
    try (var hook = renderEffects(0, n -> kind.use(logging(n)))) {
      hook.rerender(1);
    }
    assertThat(log).containsExactly("+0", "-0", "+1", "-1");
  }

  @ParameterizedTest
  @EnumSource
  void withDepsItRunsWhenTheyChange(Kind kind) {
    try (var hook = renderEffects(0, n -> kind.use(deps(n / 2), logging(n)))) {
      hook.rerender(1);
      hook.rerender(2);
    }
    assertThat(log).containsExactly("+0", "-0", "+2", "-2");
  }

  @ParameterizedTest
  @EnumSource
  void aThrowStillRunsTheCleanupsItRegisteredNewestFirst(Kind kind) {
    Effect failing =
        () -> {
          logging("a").run();
          logging("b").run();
          throw new IOException("checked");
        };
    assertThatThrownBy(() -> renderEffects(0, n -> kind.use(deps(), failing)))
        .isInstanceOf(IOException.class);
    assertThat(log).containsExactly("+a", "+b", "-b", "-a");
  }

  @Test
  void phasesGoInOrderWhateverTheOrderOfTheCalls() {
    Consumer<Integer> effects =
        n -> {
          for (Kind kind : Kind.values()) {
            kind.use(logging(kind.name().charAt(0)));
          }
        };
    try (var hook = renderEffects(0, effects)) {
      log.clear();
      hook.rerender(1);
      assertThat(log).containsExactly("-I", "+I", "-L", "+L", "-P", "+P");
    }
  }
}

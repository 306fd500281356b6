package docs;

import static dev.hookline.Hooks.useState;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.function.FreeHooks;
import dev.hookline.function.Interceptor;
import dev.hookline.function.Primitive;
import org.junit.jupiter.api.Test;

class HooksAnywhereTest {
  static final class Ticker {
    final FreeHooks.StateHook<Integer> ticks = FreeHooks.stateHook(this::repaint);

    void repaint() {
      System.out.println(ticks.use(0).get());
    }
  }

  static final class RenderCount extends Primitive {
    int finished;

    @Override
    protected void afterRun() {
      finished++;
    }
  }

  static int useRenderCount() {
    return Primitive.use("useRenderCount", RenderCount::new).finished;
  }

  static String useLoudName() {
    Interceptor.useInterceptor(
        "useState", call -> call.with(0, call.arguments().get(0) + "!").proceed());
    return useState("Ada").get(); // Ada!
  }

  @Test
  void aFreeHookAsksItsOwnerToRepaint() {
    var ticker = new Ticker();
    assertThat(Printed.linesOf(ticker::repaint)).containsExactly("0");
    assertThat(Printed.linesOf(() -> ticker.ticks.use(0).set(1))).containsExactly("1");
  }

  @Test
  void aPrimitiveCountsFinishedRenders() {
    try (var hook = renderHook("a", unused -> useRenderCount())) {
      hook.rerender("b");
      hook.rerender("c");
      assertThat(hook.history()).containsExactly(0, 1, 2);
    }
  }

  @Test
  void anInterceptorChangesAnArgument() {
    try (var hook = renderHook(() -> useLoudName())) {
      assertEquals("Ada!", hook.current());
    }
  }
}

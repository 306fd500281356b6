package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useEffectEvent;
import static dev.hookline.Hooks.useResource;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Dispatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EffectEventTest {
  private final List<String> log = new ArrayList<>();

  @Test
  void anEffectCallsTheLatestOneWithoutRunningAgainOrAFindingInStrictMode() {
    List<Consumer<String>> listeners = new ArrayList<>();
    try (var hook =
        setup()
            .strict()
            .renderHook(
                "light",
                theme -> {
                  Dispatcher<String> heard = useEffectEvent(text -> log.add(theme + " " + text));
                  Runnable opened = useEffectEvent(() -> log.add(theme + " opened"));
                  useResource(
                      deps(),
                      () -> {
                        opened.run();
                        listeners.add(heard);
                        return () -> listeners.remove(heard);
                      });
                  return theme;
                })) {
      log.clear();
      hook.rerender("dark");
      listeners.forEach(listener -> listener.accept("hello"));
      assertThat(log).containsExactly("dark hello");
    }
  }

  @Test
  void callingOneInARenderIsAnError() {
    assertThatThrownBy(
            () ->
                renderHook(
                    () -> {
                      useEffectEvent(() -> log.add("called")).run();
                      return 0;
                    }))
        .hasMessageContaining("during a render");
  }
}

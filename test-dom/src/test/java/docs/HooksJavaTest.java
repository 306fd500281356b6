package docs;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.runHook;
import static dev.hookline.Hooks.useEffectEvent;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useResource;
import static dev.hookline.test.HookTests.setup;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class HooksJavaTest {
  @SuppressWarnings("UnusedVariable") // The name tells the reader what the value is.
  static void watch() {
    try (var root = runHook(2, n -> useMemo(deps(n), () -> n * n))) {
      root.subscribe(System.out::println);
      root.setProps(3);
      int nine = root.settled().join();
    }
  }

  static final class Bus {
    final List<Consumer<String>> listeners = new ArrayList<>();

    AutoCloseable subscribe(Consumer<String> listener) {
      listeners.add(listener);
      return () -> listeners.remove(listener);
    }
  }

  static void useMessages(Bus bus, Consumer<String> onMessage) {
    Consumer<String> heard = useEffectEvent(onMessage);
    useResource(deps(bus), () -> bus.subscribe(heard));
  }

  @Test
  void oneSubscriptionCallsTheNewestLambdaAndEndsAtUnmount() {
    Bus bus = new Bus();
    List<String> heard = new ArrayList<>();
    try (var hook =
        setup()
            .strict()
            .renderHook(
                "old",
                name -> {
                  useMessages(bus, message -> heard.add(name + " " + message));
                  return name;
                })) {
      Consumer<String> listener = bus.listeners.get(0);
      hook.rerender("new");
      assertThat(bus.listeners).containsExactly(listener);
      listener.accept("news");
    }
    assertThat(heard).containsExactly("new news");
    assertThat(bus.listeners).isEmpty();
  }

  @Test
  void aSubscriberHearsTheValueForNewProps() {
    assertThat(Printed.linesOf(HooksJavaTest::watch)).endsWith("9");
  }
}

package docs;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.runHook;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useEffectEvent;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useResource;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class HooksJavaTest {
  record Counter(int count, int doubled, Runnable increment) {}

  static Counter useCounter(int start) {
    State<Integer> count = useState(start);
    int doubled = useMemo(deps(count), () -> count.get() * 2);
    ScheduledExecutorService scheduler = useScheduler();
    useEffect(
        deps(),
        () -> {
          Future<?> reset = scheduler.schedule(() -> count.set(0), 1, TimeUnit.MINUTES);
          onCleanup(() -> reset.cancel(false));
        });
    return new Counter(count.get(), doubled, () -> count.update(n -> n + 1));
  }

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
  void theCounterDoublesAndResetsAfterAMinute() {
    try (var hook = renderHook(() -> useCounter(2))) {
      hook.current().increment().run();
      hook.advance(ofSeconds(59));
      assertEquals(6, hook.current().doubled());
      hook.advance(ofSeconds(1));
      assertEquals(0, hook.current().count());
    }
  }

  @Test
  void aSubscriberHearsTheValueForNewProps() {
    assertThat(Printed.linesOf(HooksJavaTest::watch)).endsWith("9");
  }
}

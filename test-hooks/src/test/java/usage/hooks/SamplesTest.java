package usage.hooks;

import static dev.hookline.test.HookTests.renderHook;
import static java.time.Duration.ofMillis;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static usage.hooks.SampleHooks.useCounter;
import static usage.hooks.SampleHooks.useDebounced;

import java.util.List;
import org.junit.jupiter.api.Test;

class SamplesTest {
  private final Bus bus = new Bus();

  @Test
  void aCounterNeedsNoAct() {
    try (var hook = renderHook(() -> useCounter(0, bus))) {
      hook.current().increment().run();
      assertEquals(1, hook.current().count());
      bus.send(21);
      assertEquals(42, hook.current().doubled());
    }
    assertEquals(0, bus.listenerCount());
  }

  @Test
  void aDebounceIsSilentAt299MsAndFiresAt300() {
    try (var hook = renderHook("a", text -> useDebounced(text, ofMillis(300)))) {
      hook.rerender("ab");
      hook.advance(ofMillis(299));
      assertEquals(List.of("a", "a"), hook.history());
      hook.advance(ofMillis(1));
      assertEquals("ab", hook.await(value -> value.equals("ab")));
    }
  }

  @Test
  void awaitWakesOnAnUpdateFromAnotherThread() {
    try (var hook = renderHook(() -> useCounter(0, bus))) {
      new Thread(() -> bus.send(7)).start();
      assertEquals(14, hook.await(counter -> counter.count() == 7).doubled());
    }
  }
}

package docs.examples;

import static dev.hookline.async.TimerHooks.useDebouncedValue;
import static dev.hookline.test.HookTests.renderHook;
import static java.time.Duration.ofMillis;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class DebounceTest {
  @Test
  void aNewTextComesAfterAPause() {
    try (var hook = renderHook("a", text -> useDebouncedValue(text, ofMillis(300)))) {
      hook.rerender("ab"); // calls the hook again, with a new argument
      hook.advance(ofMillis(299)); // moves the virtual clock
      assertEquals("a", hook.current());

      hook.advance(ofMillis(1));
      assertEquals(List.of("a", "a", "ab"), hook.history()); // the result of each render
    }
  }
}

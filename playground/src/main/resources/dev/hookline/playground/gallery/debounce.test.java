import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void givesOnlyTheValueThatLasted() {
    try (var hook = renderHook("a", text -> useDebounced(text, Duration.ofMillis(300)))) {
      hook.rerender("ab");
      hook.advance(Duration.ofMillis(299));
      hook.rerender("abc");
      hook.advance(Duration.ofMillis(299));
      assertEquals("a", hook.current());

      hook.advance(Duration.ofMillis(1));
      assertEquals("abc", hook.current());
    }
  }
}

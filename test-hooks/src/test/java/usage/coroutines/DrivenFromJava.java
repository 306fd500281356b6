package usage.coroutines;

import static dev.hookline.test.HookTests.renderHook;
import static java.time.Duration.ofMillis;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A Java test of a Kotlin hook. Java compiles first, so a Kotlin subclass supplies the hook. */
public abstract class DrivenFromJava {
  protected abstract String useDebounced(String text, long millis);

  @Test
  public void advanceDrivesTheDelayOfAKotlinHook() {
    try (var hook = renderHook("a", text -> useDebounced(text, 300))) {
      hook.rerender("ab");
      hook.advance(ofMillis(299));
      assertEquals(List.of("a", "a"), hook.history());
      hook.advance(ofMillis(1));
      assertEquals(List.of("a", "a", "ab"), hook.history());
    }
  }
}

package docs;

import static dev.hookline.Hooks.useState;
import static dev.hookline.test.HookTests.renderHook;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  record Counter(int count, Runnable increment) {}

  static Counter useCounter(int start) {
    State<Integer> count = useState(start);
    return new Counter(count.get(), () -> count.update(n -> n + 1));
  }

  @Test
  void counts() {
    try (var hook = renderHook(() -> useCounter(0))) {
      hook.current().increment().run();
      assertEquals(1, hook.current().count()); // no act(), no sleep
    }
  }
}

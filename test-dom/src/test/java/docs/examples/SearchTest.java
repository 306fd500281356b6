package docs.examples;

import static dev.hookline.Hooks.*;
import static dev.hookline.test.HookTests.setup;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class SearchTest {
  @Test
  void findsTheMissingDependency() {
    try (var hook =
        setup().strict().renderHook("a", query -> useMemo(deps(), () -> query.length()))) {
      assertThrows(AssertionError.class, () -> hook.rerender("ab"));
    }
  }
}

package docs.start;

import static dev.hookline.test.HookTests.renderHook;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class QuantityTest {
  @Test
  void stopsAtTheMaximum() {
    try (var hook = renderHook(() -> Quantity.useQuantity(2))) {
      assertEquals(1, hook.current().value());

      hook.current().add().run();
      hook.current().add().run();
      assertEquals(2, hook.current().value());
    }
  }
}

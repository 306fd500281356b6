package docs.start;

import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class BasketTest {
  @Test
  void takesThreeLampsAtMost() {
    try (Screen screen = render(Basket.BASKET)) {
      PageElement add = screen.get(byRole(Role.BUTTON).named("Add one"));
      add.click();
      add.click();

      assertEquals("Lamps: 3", screen.get(byRole(Role.PARAGRAPH)).text());
      assertFalse(add.isEnabled());
    }
  }
}

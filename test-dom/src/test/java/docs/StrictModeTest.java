package docs;

import static dev.hookline.html.Html.div;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.render;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hookline.element.Component;
import org.junit.jupiter.api.Test;

class StrictModeTest {
  @Test
  void findsTheMisspeltEvent() {
    Component menu = Component.hostless("Menu").render(() -> div().on("mouseEnter", event -> {}));
    assertThrows(AssertionError.class, () -> render(setup().stricter(), menu));
  }
}

package docs.examples;

import static dev.hookline.Hooks.useRef;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.Ref;
import dev.hookline.element.Component;
import dev.hookline.html.Element;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class FocusTest {
  static final Component SEARCH =
      Component.hostless("Search")
          .render(
              () -> {
                Ref<Element> field = useRef();
                return div(
                    input().ref(field), button("Search").onClick(event -> field.get().focus()));
              });

  @Test
  void theButtonFocusesTheField() {
    try (Screen screen = render(SEARCH)) {
      screen.get(byText("Search")).click();
      assertEquals("input", screen.focused().tag());
    }
  }
}

package docs;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class PlaygroundGuideTest {
  static Node preview() {
    State<Integer> count = useState(0);
    return button("Clicked " + count.get()).onClick(event -> count.update(n -> n + 1));
  }

  @Test
  void thePreviewCountsClicks() {
    try (Screen screen = render(Component.hostless("Preview").render(() -> preview()))) {
      screen.get(byText("Clicked 0")).click();
      assertEquals("Clicked 1", screen.text());
    }
  }
}

package docs.examples;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class CounterTest {
  static final Component COUNTER =
      Component.hostless("Counter")
          .render(
              () -> {
                State<Integer> count = useState(0);
                return button("Clicked " + count.get()).onClick(event -> count.update(n -> n + 1));
              });

  @Test
  void countsClicks() {
    try (Screen screen = render(COUNTER)) {
      screen.get(byText("Clicked 0")).click();
      assertEquals("Clicked 1", screen.text());
    }
  }
}

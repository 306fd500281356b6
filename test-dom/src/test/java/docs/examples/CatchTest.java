package docs.examples;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Event;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class CatchTest {
  static final Component CATCH =
      Component.hostless("Catch")
          .render(
              () -> {
                State<String> kept = useState("nothing");
                return div(
                    p("Pike")
                        .attr("draggable", "true")
                        .onDragStart(event -> event.transfer().set("text/plain", "a pike")),
                    p("Keep")
                        .onDragOver(Event::preventDefault) // allows a drop here
                        .onDrop(event -> kept.set(event.transfer().get("text/plain"))),
                    output("Kept " + kept.get()));
              });

  @Test
  void theDropGetsTheText() {
    try (Screen screen = render(CATCH)) {
      screen.get(byText("Pike")).dragTo(screen.get(byText("Keep")));
      assertEquals("Kept a pike", screen.get(byCss("output")).text());
    }
  }
}

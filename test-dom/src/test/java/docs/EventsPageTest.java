package docs;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.p;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Event;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class EventsPageTest {
  static final Component CATCH =
      Component.named("fish-catch")
          .render(
              () -> {
                State<String> kept = useState("nothing");
                return div(
                    p("Pike")
                        .attr("draggable", "true")
                        .onDragStart(event -> event.transfer().set("text/plain", "a pike")),
                    p("Keep")
                        .onDragOver(Event::preventDefault)
                        .onDrop(event -> kept.set(event.transfer().get("text/plain"))),
                    p("Kept " + kept.get()));
              });

  @Test
  void aDropHasWhatItsDragWasGiven() {
    try (Screen screen = render(CATCH)) {
      screen.get(byText("Pike")).dragTo(screen.get(byText("Keep")));
      assertThat(screen.text()).contains("Kept a pike");
    }
  }

  @Test
  void escapeEndsADragWithoutADrop() {
    try (Screen screen = render(CATCH)) {
      PageElement keep = screen.get(byText("Keep"));
      screen.get(byText("Pike")).pointerDown();
      keep.pointerMove(); // the drag has begun, and is over the target
      screen.press("Escape"); // or keep.pointerUp() to drop
      keep.pointerUp();
      assertThat(screen.text()).contains("Kept nothing");
    }
  }
}

package docs.examples;

import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class EventsPageTest {
  @Test
  void escapeEndsADragWithoutADrop() {
    try (Screen screen = render(CatchTest.CATCH)) {
      PageElement keep = screen.get(byText("Keep"));
      screen.get(byText("Pike")).pointerDown();
      keep.pointerMove(); // the drag has begun, and is over the target
      screen.press("Escape"); // or keep.pointerUp() to drop
      keep.pointerUp();
      assertThat(screen.text()).contains("Kept nothing");
    }
  }
}

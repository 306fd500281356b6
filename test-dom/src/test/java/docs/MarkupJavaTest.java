package docs;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.markup;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static docs.ComponentsTest.RATING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class MarkupJavaTest {
  static final Prop<String> TEXT = Prop.ofString("text");

  static final Component REVIEW =
      Component.named("product-review")
          .props(TEXT)
          .uses(RATING)
          .render(
              () -> {
                State<Integer> stars = useState(3);
                Runnable clear = () -> stars.set(0);
                return markup(
                    """
      <blockquote>{}</blockquote>
      <star-rating value={}></star-rating>
      <button onclick={}>Clear</button>
      """,
                    useProp(TEXT),
                    stars,
                    clear);
              });

  @Test
  void valuesBecomeTextPropsAndHandlers() {
    try (Screen screen = render(REVIEW.with(TEXT, "<b>Good</b>"))) {
      assertEquals("blockquote", screen.get(byText("<b>Good</b>")).tag());
      assertThat(screen.getAll(byText("★"))).hasSize(3);
      screen.get(byText("Clear")).click();
      assertThat(screen.getAll(byText("☆"))).hasSize(5);
    }
  }
}

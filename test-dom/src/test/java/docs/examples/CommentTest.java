package docs.examples;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.markup;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.TypedComponent;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class CommentTest {
  static final TypedComponent<String> COMMENT =
      Component.hostless("Comment")
          .renderWith(
              text -> {
                State<Integer> likes = useState(0);
                Runnable like = () -> likes.update(n -> n + 1);
                return markup(
                    """
        <blockquote>{}</blockquote>
        <button onclick={}>Likes: {}</button>
        """,
                    text,
                    like,
                    likes);
              });

  @Test
  void valuesAreNeverParsed() {
    try (Screen screen = render(COMMENT.with("<b>Good</b>"))) {
      screen.get(byText("Likes: 0")).click();
      assertEquals("Likes: 1", screen.get(byCss("button")).text());
      assertEquals("<b>Good</b>", screen.get(byCss("blockquote")).text());
    }
  }
}

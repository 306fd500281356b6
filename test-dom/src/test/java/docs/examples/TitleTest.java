package docs.examples;

import static dev.hookline.html.Html.h2;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.element.Component;
import dev.hookline.style.StyleSheet;
import dev.hookline.style.Tokens;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class TitleTest {
  static final Tokens TOKENS = Tokens.yaml("size: {xl: 40px}");

  static final Component TITLE =
      Component.named("shop-title")
          .shadow()
          .styles(StyleSheet.of("h2 { font-size: var(--size-xl) }").with(TOKENS))
          .render(() -> h2("Tea"));

  @Test
  void hasTheTokensSize() {
    try (Screen screen = render(TITLE)) {
      assertEquals("40px", screen.get(byText("Tea")).style("font-size"));
    }
  }
}

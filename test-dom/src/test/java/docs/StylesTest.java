package docs;

import static dev.hookline.html.Html.h2;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.element.Component;
import dev.hookline.style.StyleSheet;
import dev.hookline.style.Tokens;
import dev.hookline.style.Utilities;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class StylesTest {
  interface Shop {}

  static final Tokens TOKENS = Tokens.resource(Shop.class, "tokens.yaml").prefix("ds");
  static final Utilities UNO = Utilities.from(StyleSheet.resource(Shop.class, "uno.css"));

  static final Component CARD =
      Component.named("shop-card")
          .shadow()
          .styles(
              StyleSheet.of("@unocss-placeholder; h2 { font-size: var(--size-xl) }")
                  .with(TOKENS, UNO))
          .render(() -> h2("Tea").className("p-4 md:p-8"));

  @Test
  void theCardHasItsTokensAndUtilities() {
    try (Screen screen = render(CARD)) {
      PageElement title = screen.get(byText("Tea"));
      assertEquals("40px", title.style("font-size"));
      assertEquals("2rem", title.style("padding"));
      screen.setViewport(400, 800);
      assertEquals("1rem", title.style("padding"));
    }
  }
}

package usage.actions;

import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class ScreenInputTest {
  @Test
  void theKeyboardTypesWhereverTheFocusIs() {
    try (Screen screen = renderHtml("<input aria-label=One><input aria-label=Two>")) {
      screen.type("lost\tab\tcd");
      assertThat(screen.get(byLabel("One"))).hasValue("ab");
      assertThat(screen.get(byLabel("Two"))).hasValue("cd").isFocused();
    }
  }

  @Test
  void mediaQueriesFollowTheViewport() {
    String html =
        "<style>@media (max-width: 600px) { nav { display: none } }"
            + " @media (max-height: 300px) { p { display: none } }</style><nav>Menu</nav><p>Tip</p>";
    try (Screen screen = renderHtml(html)) {
      PageElement menu = screen.get(byText("Menu"));
      PageElement tip = screen.get(byText("Tip"));
      screen.setViewport(600, 800);
      assertThat(menu).isNotVisible();
      assertThat(tip).isVisible();
      screen.setViewport(601, 300);
      assertThat(menu).isVisible();
      assertThat(tip).isNotVisible();
    }
  }
}

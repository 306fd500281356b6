package dev.hookline.test.dom;

import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.html.Html;
import org.junit.jupiter.api.Test;

class UnshownContentTest {
  @Test
  void textThatABrowserDoesNotShowIsNeitherFoundNorInASnapshot() {
    try (Screen screen =
        renderHtml(
            """
            <video>Old</video><progress>Old</progress><noscript>Old</noscript><div hidden=until-found>Old</div>
            <svg><metadata>Old</metadata><desc>Old</desc><defs><text>Old</text></defs><text>New</text></svg>""")) {
      assertThat(screen.getAll(byText("Old"))).isEmpty();
      assertThat(screen.getAll(byText("Old").includingHidden())).hasSize(7);
      assertThat(screen.accessibilityTree()).contains("New").doesNotContain("Old");
    }
  }

  @Test
  void whatIsInACanvasIsReadOutButNotSeen() {
    try (Screen screen = renderHtml("<canvas><h2>Sales</h2></canvas>")) {
      assertThat(screen.get(byRole(Role.HEADING).named("Sales"))).isNotVisible();
    }
  }

  @Test
  void aSelectorDoesNotLookIntoARenderedTemplate() {
    try (Screen screen = render(Html.div(Html.template(Html.p("Later")), Html.p("Now")))) {
      assertThat(screen.get(byCss("p"))).hasText("Now");
      assertThat(screen.getAll(byCss("template:has(p)"))).isEmpty();
    }
  }
}

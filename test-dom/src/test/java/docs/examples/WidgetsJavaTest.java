package docs.examples;

import static dev.hookline.element.BrowserHooks.useLocation;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.a;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.h1;
import static dev.hookline.html.Html.p;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.element.Location;
import dev.hookline.html.Node;
import java.net.URI;
import org.junit.jupiter.api.Test;

class WidgetsJavaTest {
  static final Component APP =
      Component.hostless("App")
          .render(
              () -> {
                Location here = useLocation();
                Node page =
                    here.match("/users/:id")
                        .map(route -> h1("User " + route.get("id")))
                        .orElse(a("Ada").attr("href", "/users/7"));
                return div(page).onClick(here::follow);
              });

  @Test
  void aMenuClosesOnAnOutsideClickOnly() {
    try (var screen = render(div(Menus.MENU, p("Elsewhere")))) {
      screen.get(byText("Actions")).click();
      screen.get(byText("Rename")).click();
      assertThat(screen.text()).contains("Rename");
      screen.get(byText("Elsewhere")).click();
      assertThat(screen.text()).doesNotContain("Rename");
    }
  }

  @Test
  void aLinkLeadsToItsRouteAndAServerRendersItToo() {
    try (var screen = render(APP)) {
      screen.get(byText("Ada")).click();
      assertThat(screen.text()).isEqualTo("User 7");
    }
    assertThat(renderToString(URI.create("/users/7"), APP)).contains("<h1>User 7</h1>");
  }
}

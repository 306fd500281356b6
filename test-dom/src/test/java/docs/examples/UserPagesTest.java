package docs.examples;

import static dev.hookline.element.BrowserHooks.*;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.element.Component;
import dev.hookline.element.Location;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class UserPagesTest {
  static final Component APP =
      Component.hostless("App")
          .render(
              () -> {
                Location here = useLocation();
                return div(
                    p("At " + here.path()),
                    a("Ada").attr("href", "/users/7").onClick(here::follow));
              });

  @Test
  void aLinkAndBackChangeTheAddress() {
    try (Screen screen = render(setup().atUrl("/users"), APP)) {
      screen.get(byText("Ada")).click();
      assertEquals("/users/7", screen.url().getPath());
      screen.back();
      assertEquals("At /users", screen.get(byCss("p")).text());
    }
  }
}

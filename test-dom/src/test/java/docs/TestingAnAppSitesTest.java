package docs;

import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteResponse;
import org.junit.jupiter.api.Test;

class TestingAnAppSitesTest {
  @Test
  void aLambdaIsASite() {
    Site site =
        request ->
            switch (request.method() + " " + request.path()) {
              case "GET /" ->
                  SiteResponse.html(
                      "<form method=post><button name=size value=L>Order</button></form>");
              case "POST /" ->
                  SiteResponse.redirect("/thanks")
                      .withHeader("Set-Cookie", "size=" + request.formData().get("size"));
              case "GET /thanks" ->
                  SiteResponse.html("<h1>Size " + request.cookie("size") + "</h1>");
              default -> SiteResponse.of(404);
            };

    try (Screen screen = visit(site, "/")) {
      screen.get(byRole(Role.BUTTON)).click();
      assertThat(screen.text()).isEqualTo("Size L");
    }
  }
}

package docs;

import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.visit;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationTest {
  private final Site site =
      request ->
          switch (request.path()) {
            case "/owners" ->
                SiteResponse.html(
                    "<form action=/owners/find><label>Last name <input name=name></label></form>");
            case "/owners/find" -> SiteResponse.html("<a href=/owners.csv>Export</a>");
            case "/owners.csv" -> SiteResponse.of(200).withBody("text/csv", "name\nDavis");
            case "/owners/new" ->
                request.method().equals("POST")
                    ? SiteResponse.redirect("/owners/7")
                    : SiteResponse.html("<form method=post><button>Add</button></form>");
            case "/owners/7" -> SiteResponse.html("<button data-bs-toggle=modal>Delete</button>");
            default ->
                SiteResponse.html(
                    request.header("Accept-Language") + " " + request.cookie("consent"));
          };

  @Test
  void goingFromPageToPage() {
    try (Screen screen = visit(site, "/owners")) {
      screen.get(byLabel("Last name")).type("Davis\n");
      assertThat(screen).hasPath("/owners/find").hasQueryParameter("name", "Davis").hasStatus(200);

      screen.get(byRole(Role.LINK).named("Export")).click();
      assertEquals("name\nDavis", screen.downloads().get(0).text());

      screen.back();
      assertThat(screen.get(byLabel("Last name"))).hasValue("Davis");
    }
  }

  @Test
  void cookiesAndHeaders() {
    Site german = site.withHeader("Accept-Language", "de").withCookie("consent", "yes");
    try (Screen screen = visit(german, "/")) {
      assertThat(screen).hasText("de yes");
    }
  }

  @Test
  void otherOrigins(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("index.html"), "Bootstrap");
    Site loginSite = request -> SiteResponse.html("Sign in at " + request.url().getHost());
    Site whole =
        site.mapping("https://login.example.com", loginSite)
            .mapping("https://cdn.example.com/bootstrap@5/", folder);
    try (Screen screen = visit(whole, "https://login.example.com")) {
      assertThat(screen).hasText("Sign in at login.example.com");
      screen.visit("https://cdn.example.com/bootstrap@5/");
      assertThat(screen).hasText("Bootstrap");
    }
  }

  @Test
  void whenATestFails() {
    try (Screen screen = visit(site, "/owners/new")) {
      screen.get(byText("Add")).click();
      screen.get(byText("Delete")).click();
      assertThatThrownBy(() -> screen.get(byText("Are you sure?")))
          .hasMessageStartingWith("No element has the text \"Are you sure?\".")
          .hasMessageEndingWith(
              """
              Page: http://localhost/owners/7, status 200, redirected from POST http://localhost/owners/new (302).
              Last action: clicked button "Delete". It depends on data-bs-toggle="modal" on <button>, but no script runs here.""");
    }
  }
}

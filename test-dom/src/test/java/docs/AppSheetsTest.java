package docs;

import static dev.hookline.html.Html.p;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.style.StyleSheet;
import dev.hookline.test.Setup;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples under "Style sheets" in testing-an-app.md. */
class AppSheetsTest {
  private static final String PAGE = "<link rel=stylesheet href=%s><p class=toast>Saved</p>";

  private static final class Shop {}

  @TempDir Path folder;

  @BeforeEach
  void writeSheet() throws IOException {
    Files.writeString(folder.resolve("toast.css"), ".toast { display: none }");
  }

  @Test
  void aFolderStandsInForACdn() {
    Site site =
        request -> SiteResponse.html(PAGE.formatted("https://cdn.example.com/bootstrap/toast.css"));
    Site withCdn = site.mapping("https://cdn.example.com/bootstrap", folder);
    try (Screen screen = visit(withCdn, "/")) {
      assertEquals(List.of(), screen.getAll(byText("Saved")));
    }
  }

  @Test
  void sheetsWithoutASite() throws IOException {
    Path page = Files.writeString(folder.resolve("page.html"), PAGE.formatted("toast.css"));

    Setup app = setup().styledWith(StyleSheet.resource(Shop.class, "/static/app.css"));
    try (Screen screen = render(app, p("Saved").attr("class", "toast"))) {
      assertEquals(List.of(), screen.getAll(byText("Saved")));
    }

    try (Screen screen = renderHtml(setup().loadingSheetsFrom(page.getParent()), page)) {
      assertEquals(List.of(), screen.getAll(byText("Saved")));
    }
  }
}

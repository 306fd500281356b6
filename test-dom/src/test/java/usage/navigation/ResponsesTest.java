package usage.navigation;

import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.visit;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.navigation.Sites.click;
import static usage.navigation.Sites.home;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.http.Download;
import dev.hookline.test.dom.http.SiteResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResponsesTest {
  private static final String LINKS = "<a href=/go>Go</a> <a href=/go download=own.html>Save</a>";

  @Test
  void anErrorIsAPageWhateverItsType() {
    SiteResponse json = SiteResponse.of(404).withBody("application/json", "{\"a\": \"<é>\"}");
    try (Screen screen = visit(home(LINKS, json), "/go")) {
      assertThat(screen.status()).isEqualTo(404);
      assertThat(screen.text()).isEqualTo("{\"a\": \"<é>\"}");
    }
    try (Screen screen = visit(request -> SiteResponse.of(403), "/")) {
      assertThat(screen.status()).isEqualTo(403);
    }
  }

  @Test
  void noContentLeavesThePageButSetsItsCookies() {
    for (int status : List.of(204, 205)) {
      try (Screen screen =
          visit(home(LINKS, SiteResponse.of(status).withHeader("Set-Cookie", "a=1")), "/")) {
        PageElement link = screen.get(byText("Go"));
        link.click();
        assertThat(link.isVisible()).isTrue();
        assertThat(screen.cookies()).containsKey("a");
        assertThatThrownBy(() -> click(screen, "Done"))
            .hasMessageContaining("status " + status + ", so the page stayed");
      }
    }
  }

  @Test
  void whatIsNotHtmlIsADownload() {
    try (Screen screen =
        visit(
            home(LINKS, SiteResponse.of(200).withBody("text/csv; charset=iso-8859-1", "é,b")),
            "/")) {
      click(screen, "Go");
      assertThat(screen.url().getPath()).isEqualTo("/");
      assertThat(screen.downloads())
          .singleElement()
          .returns("go", Download::name)
          .returns("é,b", Download::text);
      assertThatThrownBy(() -> click(screen, "é,b"))
          .hasMessageContaining("gave the download \"go\"");
    }
  }

  @Test
  void aDownloadsNameComesFromTheHeaderOrElseTheLink() {
    assertThat(name("inline", "Save")).isEqualTo("own.html");
    assertThat(name("attachment", "Go")).isEqualTo("go");
    assertThat(name("attachment; filename=\"../a \\\"b\\\".txt\"", "Save"))
        .isEqualTo(".._a \"b\".txt");
    assertThat(name("Attachment; filename=e.txt; filename*=UTF-8''%E2%82%AC.txt", "Go"))
        .isEqualTo("€.txt");
  }

  private static String name(String disposition, String link) {
    try (Screen screen =
        visit(
            home(LINKS, SiteResponse.html("x").withHeader("Content-Disposition", disposition)),
            "/")) {
      click(screen, link);
      return screen.downloads().get(0).name();
    }
  }

  @Test
  void aDataUrlCanBeDownloaded() {
    try (Screen screen =
        visit(home("<a download=a.csv href='data:text/csv,a%2Cb c'>Save</a>"), "/")) {
      click(screen, "Save");
      assertThat(screen.downloads().get(0).text()).isEqualTo("a,b c");
    }
  }

  @Test
  void aFirstAddressThatIsADownloadGivesAnEmptyPage() {
    try (Screen screen =
        visit(request -> SiteResponse.of(201).withBody("application/json", "{}"), "/a.json")) {
      assertThat(screen.status()).isEqualTo(201);
      assertThat(screen.text()).isEmpty();
      assertThat(screen.response().header("Content-Type")).startsWith("application/json");
      assertThat(screen.downloads().get(0).text()).isEqualTo("{}");
    }
  }

  @Test
  void noscriptContentIsShownWhereverItStands() {
    List<String> pages =
        List.of(
            "<noscript><p>Off</p></noscript><p>After",
            "<head><noscript><style>i { color: red }</style></noscript><NOSCRIPT>\n<p>Off</p></NOSCRIPT></head><body><p>After",
            "<body><p>After</p><noscript><p>Off</p></noscript>");
    for (String page : pages) {
      try (Screen screen = visit(home(page), "/")) {
        assertThat(screen.getAll(byRole(Role.PARAGRAPH)))
            .extracting(PageElement::text)
            .as(page)
            .containsExactlyInAnyOrder("Off", "After");
      }
    }
  }

  @Test
  void nothingButSheetsIsRequestedForAPage() {
    String html =
        """
        <meta http-equiv=set-cookie content="a=1; Domain=["><link rel=icon href=/i><script src=/s></script>
        <img src=/i><iframe src=/f></iframe><object data=/o></object><video src=/v></video><input type=image src=/i>""";
    try (Screen screen = visit(home(html), "/")) {
      assertThat(screen.requests()).hasSize(1);
      assertThat(screen.cookies()).isEmpty();
    }
  }

  @Test
  void theCharsetComesFromTheMarkThenTheHeaderThenTheMarkup() {
    String meta = "<!--" + " ".repeat(2000) + "--><meta charset=utf-8>";
    assertThat(read("text/html; charset=latin1", "\uFEFFé".getBytes(UTF_8))).isEqualTo("é");
    assertThat(read("text/html; Charset=\"latin1\"", (meta + "é\u0080").getBytes(ISO_8859_1)))
        .isEqualTo("é€");
    assertThat(read("text/html; charset=odd", (meta + "é").getBytes(UTF_8))).isEqualTo("é");
    assertThat(
            read(
                "text/html",
                "<meta http-equiv=content-type content='text/html;charset=utf-8'>é"
                    .getBytes(UTF_8)))
        .isEqualTo("é");
    assertThat(read("text/html", "é".getBytes(ISO_8859_1))).isEqualTo("é");
  }

  private static String read(String type, byte[] body) {
    try (Screen screen =
        visit(
            request -> SiteResponse.of(200).withHeader("Content-Type", type).withBody(body), "/")) {
      return screen.text();
    }
  }
}

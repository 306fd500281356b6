package usage.styles;

import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookline.html.Node;
import dev.hookline.style.StyleSheet;
import dev.hookline.test.Setup;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LinkedSheetsTest {
  private static final String BODY = "<p class=a>a</p><p class=b>b</p><p class=c>c</p>";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static String link(String href) {
    return "<link rel=stylesheet href='" + href + "'>";
  }

  private Setup loading() {
    return setup().loadingSheetsFrom(folder);
  }

  private static List<String> shown(Screen screen) {
    return screen.getAll(byCss("p")).stream()
        .filter(PageElement::isVisible)
        .map(PageElement::text)
        .toList();
  }

  private static String failure(Screen screen) {
    return catchThrowable(() -> screen.get(byText("absent"))).getMessage();
  }

  @Test
  void nothingIsLoadedUnlessAskedForAndAFailureSaysHow() throws IOException {
    write("a.css", ".a { display: none }");
    Path page = write("page.html", link("a.css") + "<style>@import 'b.css';</style>" + BODY);
    try (Screen screen = renderHtml(page)) {
      assertThat(shown(screen)).containsExactly("a", "b", "c");
      assertThat(failure(screen))
          .contains("The style sheet a.css did not load", "The style sheet b.css did not load")
          .contains("setup().loadingSheetsFrom(folder)");
    }
  }

  @Test
  void aFilesLinksStartFromItsPlaceInTheFolder() throws IOException {
    write("50% #1/a.css", "@import '../css/c c.css'; .a { display: none }");
    write("css/c c.css", ".c { display: none }");
    write("b.css", ".b { display: none }");
    Path page = write("50% #1/page.html", link("a.css?v=2#top") + link("/b.css") + BODY);
    try (Screen screen = renderHtml(loading(), page)) {
      assertThat(shown(screen)).isEmpty();
      assertThat(failure(screen)).doesNotContain("style sheet");
    }
  }

  @Test
  void anAddressDecidesWhereLinksStartFrom() throws IOException {
    write("shop/a.css", ".a { display: none }");
    Path page = write("page.html", link("a.css") + BODY);
    try (Screen screen = renderHtml(loading().atUrl("https://shop.test/shop/cart"), page)) {
      assertThat(shown(screen)).containsExactly("b", "c");
    }
  }

  @Test
  void aSheetIsInItsPagesEncoding() throws IOException {
    Files.writeString(folder.resolve("a.css"), ".é { display: none }", ISO_8859_1);
    Path page = folder.resolve("page.html");
    Files.writeString(page, "<meta charset=latin1>" + link("a.css") + "<p class=é>a", ISO_8859_1);
    try (Screen screen = renderHtml(loading(), page)) {
      assertThat(shown(screen)).isEmpty();
    }
  }

  @Test
  void nothingOutsideTheFolderIsRead() throws IOException {
    Path outside = write("a.css", ".a { display: none }");
    Path page =
        write(
            "site/page.html",
            link("../a.css")
                + link("..%2fa.css")
                + link(outside.toUri().toString())
                + link("%00")
                + BODY);
    try (Screen screen = renderHtml(setup().loadingSheetsFrom(page.getParent()), page)) {
      assertThat(shown(screen)).containsExactly("a", "b", "c");
      assertThat(failure(screen))
          .contains("there is no file " + folder.resolve("site/a.css"))
          .contains("it lies outside", "it is on another origin", "its file cannot be read");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSymbolicLinkDoesNotLeadOutOfTheFolder() throws IOException {
    Path page = write("site/page.html", link("a.css") + BODY);
    Files.createSymbolicLink(page.resolveSibling("a.css"), write("a.css", "p { display: none }"));
    try (Screen screen = renderHtml(setup().loadingSheetsFrom(page.getParent()), page)) {
      assertThat(shown(screen)).containsExactly("a", "b", "c");
      assertThat(failure(screen)).contains("a symbolic link leads outside");
    }
  }

  @Test
  void aLinkInNoscriptCountsOnlyWhereNoscriptIsShown() throws IOException {
    write("a.css", ".a { display: none }");
    try (Screen screen =
        renderHtml(loading(), "<noscript>" + link("a.css") + "</noscript>" + BODY)) {
      assertThat(shown(screen)).containsExactly("a", "b", "c");
    }
  }

  @Test
  void eachPageOfASiteHasTheGivenSheetsAndTheSitesLatest() {
    AtomicReference<String> css = new AtomicReference<>(".a { display: none }");
    Site site =
        request ->
            request.path().equals("/x.css")
                ? SiteResponse.of(200).withBody("text/css", css.get())
                : SiteResponse.html(link("x.css") + link("x.css") + BODY);
    try (Screen screen =
        visit(setup().styledWith(StyleSheet.of(".c { display: none }")), site, "/")) {
      assertThat(shown(screen)).containsExactly("b");
      css.set(".b { display: none }");
      screen.reload();
      screen.setViewport(400, 800);
      assertThat(shown(screen)).containsExactly("a");
      assertThat(screen.requests())
          .extracting(SiteRequest::path)
          .containsExactly("/", "/x.css", "/", "/x.css");
    }
  }

  @Test
  void aFailureOnASiteSaysWhyEachSheetDidNotLoad() {
    String links = link("gone.css") + link("secret.css") + link("https://cdn.test/x.css");
    Site site =
        request ->
            switch (request.path()) {
              case "/" -> SiteResponse.html("<!doctype html>" + links + BODY);
              case "/secret.css" -> SiteResponse.redirect("/");
              default -> SiteResponse.of(404);
            };
    try (Screen screen = visit(site, "/")) {
      assertThat(failure(screen))
          .contains(
              "http://localhost/gone.css did not load: the site answered 404.",
              "http://localhost/secret.css did not load: its content type is text/html",
              "https://cdn.test/x.css did not load: it is outside the site.");
    }
  }

  @Test
  void anExceptionForASheetReachesTheTestOnce() {
    IllegalStateException broken = new IllegalStateException("No Sass compiler.");
    Site site =
        request ->
            switch (request.path()) {
              case "/" -> SiteResponse.html("<a href=next>Next</a>");
              case "/next" -> SiteResponse.html(link("x.css") + BODY);
              default -> throw broken;
            };
    try (Screen screen = visit(site, "/")) {
      assertThatThrownBy(() -> screen.get(byText("Next")).click()).isSameAs(broken);
      assertThat(failure(screen)).contains("x.css did not load: asking for it threw an exception.");
    }
  }

  @Test
  void aFolderThatIsMissingIsAnError() {
    assertThatThrownBy(() -> renderHtml(setup().loadingSheetsFrom(folder.resolve("no")), BODY))
        .hasMessageContaining(folder.resolve("no") + ", which is not a folder");
  }

  @Test
  void aChangedFileIsNoticedEvenAtTheSameSizeAndTime() throws IOException {
    for (String name : List.of("a", "b", "a")) {
      Files.setLastModifiedTime(
          write("x.css", "." + name + " { display: none }"), FileTime.fromMillis(0));
      try (Screen screen = renderHtml(loading(), link("x.css") + BODY)) {
        assertThat(shown(screen)).hasSize(2).doesNotContain(name);
      }
    }
  }

  @Test
  void aRenderCanAddChangeAndRemoveALink() throws IOException {
    write("a.css", ".a { display: none }");
    write("b.css", ".b { display: none }");
    try (Screen screen = render(loading(), page())) {
      assertThat(shown(screen)).containsExactly("a", "b");
      screen.rerender(page(linkTo("a.css", "all")));
      assertThat(shown(screen)).containsExactly("b");
      screen.rerender(page(linkTo("b.css", "all")));
      assertThat(shown(screen)).containsExactly("a");
      screen.rerender(page(linkTo("b.css", "(max-width: 500px)")));
      assertThat(shown(screen)).containsExactly("a", "b");
      screen.setViewport(400, 800);
      assertThat(shown(screen)).containsExactly("a");
      screen.rerender(page());
      assertThat(shown(screen)).containsExactly("a", "b");
    }
  }

  private static Node page(Node... links) {
    return div(div(links), p("a").attr("class", "a"), p("b").attr("class", "b"));
  }

  private static Node linkTo(String href, String media) {
    return element("link").attr("rel", "stylesheet").attr("href", href).attr("media", media);
  }

  @Test
  void givenSheetsComeInOrderBeforeThePagesOwn() throws IOException {
    write("c.css", ".c { display: none }");
    Setup styled =
        loading()
            .styledWith(StyleSheet.of("@import 'c.css'; .a, .b { display: block }"))
            .styledWith(StyleSheet.of(".a, .b { display: none }"));
    try (Screen screen = renderHtml(styled, "<style>.b { display: block }</style>" + BODY)) {
      assertThat(shown(screen)).containsExactly("b");
    }
  }

  @Test
  void aFailureNamesSheetsInShadowTreesAndCycles() throws IOException {
    write("a.css", "@import 'b.css'; .a { display: none }");
    write("b.css", "@import 'a.css#again'; .b { display: none }");
    String shadow = "<div><template shadowrootmode=open>" + link("gone.css") + "</template></div>";
    try (Screen screen = renderHtml(loading(), link("a.css") + shadow + BODY)) {
      assertThat(shown(screen)).containsExactly("c");
      assertThat(failure(screen))
          .contains(
              "The style sheet http://localhost/a.css did not load: its import by"
                  + " http://localhost/b.css makes a cycle, and is skipped.",
              "The style sheet http://localhost/gone.css did not load: there is no file");
    }
  }

  @Test
  void importsHaveLimits() throws IOException {
    for (int i = 0; i < 40; i++) {
      write(i + ".css", ("@import '" + (i + 1) + ".css';").repeat(2) + ".a { display: none }");
    }
    write("deep.css", "(".repeat(100));
    try (Screen screen = renderHtml(loading(), link("0.css") + link("deep.css") + BODY)) {
      assertThat(shown(screen)).containsExactly("b", "c");
      assertThat(failure(screen))
          .contains(
              "/17.css did not load: imports nest deeper than the limit of 16.",
              "all later imports are over the limit of 1000.",
              "/deep.css did not load: it is over a limit.");
    }
  }
}

package usage.navigation;

import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static dev.hookline.test.dom.DomTests.visit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.navigation.Sites.click;
import static usage.navigation.Sites.home;
import static usage.navigation.Sites.last;
import static usage.navigation.Sites.sent;

import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every site here is a lambda, so no test opens a socket even if a guard fails. */
class GuardsTest {
  @Test
  void aLinkAFormARedirectAndASheetStopAtTheSitesEdge() {
    String html =
        """
        <link rel=stylesheet href=https://cdn.test/a.css>
        <a href=https://localhost/>Scheme</a><a href=//localhost:9/>Port</a><a href=/go>Redirect</a>
        <a href=http://localhost@other.test/>Name</a><a href=mailto:a@b.test>Mail</a>
        <form method=post action=https://pay.test/><button name=sum value=5>Form</button></form>""";
    Site site =
        home(html, SiteResponse.redirect("https://login.test/?to=x"))
            .withCookie("a", "1")
            .withHeader("X-Key", "k");
    try (Screen screen = visit(site, "/")) {
      List.of("Scheme", "Port", "Redirect", "Name", "Mail", "Form")
          .forEach(text -> click(screen, text));
      assertThat(sent(screen)).containsExactly("GET /", "GET /go");
      assertThat(screen.blockedRequests())
          .allMatch(request -> request.header("Cookie") == null && request.header("X-Key") == null)
          .extracting(request -> (request + " " + request.text()).strip())
          .containsExactly(
              "GET https://cdn.test/a.css",
              "GET https://localhost/",
              "GET http://localhost:9/",
              "GET https://login.test/?to=x",
              "GET http://other.test/",
              "POST https://pay.test/ sum=5");
      assertThatThrownBy(() -> click(screen, "Paid"))
          .hasMessageContaining("It led to https://pay.test/, which is outside the site")
          .hasMessageContaining("https://cdn.test/a.css");
      assertThatThrownBy(() -> screen.visit("//other.test/"))
          .hasMessageContaining("outside the site");
    }
  }

  @Test
  void aFirstAddressThatRedirectsAwayShowsTheRedirect() {
    try (Screen screen =
        visit(request -> SiteResponse.redirect("https://login.test/"), "/private")) {
      assertThat(screen.status()).isEqualTo(302);
      assertThat(screen.url().getPath()).isEqualTo("/private");
      assertThat(screen.blockedRequests())
          .extracting(Object::toString)
          .containsExactly("GET https://login.test/");
    }
  }

  @Test
  void aMappedSiteWithAnAddressIsAskedThereAndCanSendTheVisitorBack() {
    List<String> asked = new ArrayList<>();
    Site login =
        new Site() {
          @Override
          public SiteResponse respond(SiteRequest request) {
            asked.add(request.url().toString());
            return SiteResponse.redirect(
                request.path().equals("/auth/start") ? "http://localhost/back" : "/auth/start");
          }

          @Override
          public URI url() {
            return URI.create("http://localhost/auth");
          }
        };
    try (Screen screen =
        visit(
            home(SiteResponse.redirect("https://login.test/?a"))
                .mapping("https://login.test", login),
            "/")) {
      assertThat(asked).containsExactly("http://localhost/auth/?a", "http://localhost/auth/start");
      assertThat(screen.requests().get(2).url()).hasToString("https://login.test/start");
      assertThat(screen.url()).hasToString("http://localhost/back");
    }
  }

  @Test
  void aFileOrAFolderStandsInForACdn(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectory(folder.resolve("css")).resolve("a b.css"), "p { display: none }");
    Site site =
        home("<link rel=stylesheet href='https://cdn.test/lib@5/css/a b.css?v=1'><p>Hidden");
    for (Site mapped :
        List.of(
            site.mapping("https://cdn.test", file),
            site.mapping("https://cdn.test/lib@5", folder))) {
      try (Screen screen = visit(mapped, "/")) {
        assertThat(screen.query(byText("Hidden"))).isEmpty();
        assertThat(last(screen).header("Accept")).startsWith("text/css");
      }
    }
    assertThatThrownBy(() -> site.mapping("https://cdn.test", folder.resolve("none")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> site.mapping("cdn.test", folder))
        .hasMessageContaining("http or https URL");
  }

  @Test
  void nothingLeadsOutOfAMappedFolder(@TempDir Path top) throws IOException {
    Path outside = Files.writeString(top.resolve("outside.html"), "Outside");
    Path folder = Files.createDirectory(top.resolve("public"));
    Files.writeString(folder.resolve("index.html"), "Inside");
    if (top.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createSymbolicLink(folder.resolve("link.html"), outside);
    }
    try (Screen screen =
        visit(home("").mapping("https://cdn.test/lib", folder), "https://cdn.test/lib/")) {
      assertThat(screen.text()).isEqualTo("Inside");
      for (String path :
          List.of(
              "..%2Foutside.html",
              "%2e%2e%5Coutside.html", outside.toUri().getRawPath(), "link.html", "%00")) {
        screen.visit("https://cdn.test/lib/" + path);
        assertThat(screen.status()).as(path).isEqualTo(404);
      }
      assertThatThrownBy(() -> screen.visit("https://cdn.test/library"))
          .hasMessageContaining("outside the site");
    }
  }

  @Test
  void aRedirectLoopFailsAndLeavesThePage() {
    try (Screen screen = visit(home("<a href=/go>Go</a>", SiteResponse.redirect("/go")), "/")) {
      assertThatThrownBy(() -> click(screen, "Go"))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageStartingWith(
              "Too many redirects: a browser follows at most 20 in a row. They went through GET http://localhost/go (302).");
      assertThat(screen.requests()).hasSize(22);
      assertThat(screen.text()).isEqualTo("Go");
    }
  }

  @Test
  void aRefreshLoopFails() {
    assertThatThrownBy(() -> visit(home("<meta http-equiv=refresh content=0>"), "/"))
        .hasMessageContaining("refreshed 20 times in a row with no delay");
    try (Screen screen = visit(home("<meta http-equiv=refresh content=5>"), "/")) {
      assertThatThrownBy(screen::runUntilIdle).hasMessageContaining("refreshed 1000 times");
      assertThat(screen.requests()).hasSize(1000);
    }
  }

  @Test
  void aHugeResponseAndABadLocationFail() {
    assertThatThrownBy(
            () -> visit(request -> SiteResponse.of(200).withBody(new byte[(32 << 20) + 1]), "/"))
        .hasMessageContaining("larger than the limit of 32 MiB");
    assertThatThrownBy(() -> visit(request -> SiteResponse.redirect("http://["), "/"))
        .hasMessageContaining("redirects to \"http://[\", which is not a URL");
  }

  @Test
  void aScreenWithNoSiteStaysOffline() {
    try (Screen screen = renderHtml("<title>Here</title><a href=/next>Go</a>")) {
      click(screen, "Go");
      assertThat(screen.title()).isEqualTo("Here");
      assertThatThrownBy(screen::status).hasMessageContaining("visit(site, path)");
    }
  }
}

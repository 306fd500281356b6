package usage.navigation;

import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static dev.hookline.test.dom.DomTests.visit;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static usage.navigation.Sites.click;
import static usage.navigation.Sites.home;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteResponse;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void eachKindOfFailureNamesThePageItsStatusAndItsRedirects() {
    Site site =
        request ->
            request.path().equals("/login")
                ? SiteResponse.html("<p hidden>No").withStatus(401)
                : SiteResponse.redirect("/login");
    try (Screen screen = visit(setup().timeout(Duration.ZERO), site, "/private")) {
      List<Runnable> failures =
          List.of(
              () -> screen.get(byText("Hello")),
              () -> screen.find(byText("Hello")),
              () -> screen.advanceUntilFound(byText("Hello")),
              () -> screen.await(() -> false),
              () -> screen.get(byCss("p")).click(),
              () -> assertThat(screen.get(byCss("p"))).isVisible(),
              () -> assertThat(screen).hasStatus(200),
              screen::back);
      for (Runnable failure : failures) {
        assertThat(catchThrowable(failure::run).getMessage())
            .containsOnlyOnce(
                "\nPage: http://localhost/login, status 401, redirected from GET http://localhost/private (302).");
      }
    }
  }

  @Test
  void aClickThatNeedsAScriptIsNamedOnASiteAndOffline() {
    List<String> attributes =
        List.of(
            "onclick=\"go()\"",
            "hx-post=\"/x\"",
            "data-hx-get=\"/x\"",
            "hx-on:click=\"go()\"",
            "data-bs-toggle=\"modal\"",
            "data-bs-dismiss=\"alert\"",
            "@click.prevent=\"open = true\"",
            "x-on:click=\"open = true\"",
            "data-action=\"menu#open\"",
            "data-action=\"click->menu#open\"",
            "data-turbo-method=\"delete\"");
    for (String attribute : attributes) {
      String html = "<button " + attribute + "><b>Go</b></button>";
      try (Screen online = visit(home(html), "/");
          Screen offline = renderHtml(html)) {
        for (Screen screen : List.of(online, offline)) {
          screen.get(byRole(Role.BUTTON)).click();
          assertThat(failure(screen))
              .endsWith(
                  "Last action: clicked button \"Go\". It depends on "
                      + attribute
                      + " on <button>, but no script runs here.");
        }
      }
    }
  }

  @Test
  void onlyScriptsForTheActionsOwnEventsAreNamed() {
    String html =
        """
        <body onload="start()"><form hx-post=/save><input aria-label=Q hx-get=/find hx-trigger="keyup delay:1s"></form>
        <p hx-get=/poll hx-trigger="every 1s">Plain</p>""";
    try (Screen screen = renderHtml(html)) {
      screen.get(byLabel("Q")).type("a");
      assertThat(failure(screen))
          .contains(
              "typed \"a\" into textbox \"Q\". It depends on hx-get=\"/find\" on <input>, but");
      screen.press("Enter");
      assertThat(failure(screen)).contains("pressed Enter on", "hx-post=\"/save\" on <form>");
      click(screen, "Plain");
      assertThat(failure(screen)).doesNotContain("no script");
    }
  }

  @Test
  void aScriptUrlIsNamed() {
    String html = "<a href=' JavaScript:go()'>Go</a>";
    try (Screen online = visit(home(html), "/");
        Screen offline = renderHtml(html)) {
      for (Screen screen : List.of(online, offline)) {
        click(screen, "Go");
        assertThat(failure(screen))
            .contains("It depends on the URL JavaScript:go(), but no script runs here.");
      }
    }
  }

  @Test
  void offlineALinkOrAFormThatDidNothingIsNamed() {
    try (Screen screen =
        renderHtml(
            "<a href=/owners>Owners</a><a href=#x>Here</a><form><button>Save</button></form>")) {
      click(screen, "Owners");
      assertThat(failure(screen))
          .endsWith(
              "Last action: clicked link \"Owners\". The link to \"/owners\" was not followed, since only a screen from visit(site, path) loads pages.");
      click(screen, "Save");
      assertThat(failure(screen)).contains("The form was not sent anywhere");
      click(screen, "Here");
      assertThat(failure(screen)).endsWith("Last action: clicked link \"Here\".");
    }
  }

  @Test
  void theAppsOwnExceptionReachesTheTest() {
    Exception broken = new Exception("No database");
    Site site =
        request -> {
          if (request.path().equals("/go")) {
            throw broken;
          }
          return SiteResponse.html("<meta http-equiv=refresh content=1;/go><a href=/go>Go</a>");
        };
    try (Screen screen = visit(site, "/")) {
      assertThatThrownBy(() -> click(screen, "Go")).isSameAs(broken);
      assertThatThrownBy(() -> screen.advance(ofSeconds(1))).isSameAs(broken);
      assertThat(screen).hasPath("/");
    }
    assertThatThrownBy(() -> visit(site, "/go")).isSameAs(broken);
  }

  @Test
  void assertionsCheckThePathQueryTitleAndStatus() {
    try (Screen screen =
        visit(request -> SiteResponse.html("<title>Owners</title>"), "/a b?q=x+y&t=1&t=2")) {
      assertThat(screen)
          .hasPath("/a b")
          .hasPath("/a%20b")
          .hasQuery("q=x+y&t=1&t=2")
          .hasQueryParameter("q", "x y")
          .hasQueryParameter("t", "1", "2")
          .hasQueryParameter("none")
          .hasTitle("Owners")
          .hasTitle(Pattern.compile("^Own"))
          .hasStatus(200);
      assertThatThrownBy(() -> assertThat(screen).hasPath("/a"))
          .hasMessageStartingWith(
              "Expected the screen to have the path \"/a\", but its path is \"/a b\".");
      assertThatThrownBy(() -> assertThat(screen).hasQuery(""))
          .hasMessageContaining("its query is \"q=x+y&t=1&t=2\"");
      assertThatThrownBy(() -> assertThat(screen).hasQueryParameter("t", "1"))
          .hasMessageContaining("have the query parameter \"t\" with \"1\"");
      assertThatThrownBy(() -> assertThat(screen).hasTitle("Pets"))
          .hasMessageContaining("its title is \"Owners\"");
      assertThatThrownBy(() -> assertThat(screen).hasStatus(404))
          .hasMessageContaining("its status is 200");
    }
  }

  private static String failure(Screen screen) {
    return catchThrowable(() -> screen.get(byText("Missing"))).getMessage();
  }
}

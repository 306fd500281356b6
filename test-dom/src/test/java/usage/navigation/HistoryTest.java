package usage.navigation;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.visit;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.navigation.Sites.click;
import static usage.navigation.Sites.home;
import static usage.navigation.Sites.last;
import static usage.navigation.Sites.sent;

import dev.hookline.test.dom.ElementScript;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.assertj.DomAssertions;
import dev.hookline.test.dom.http.SiteResponse;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static final String FORM =
      """
      <form method=post action=/go>
        <input name=n aria-label=Name><input name=p type=password aria-label=Password>
        <input name=c autocomplete=off aria-label=Code><input name=k type=checkbox aria-label=Keep>
        <input name=d type=date aria-label=Day><button>Go</button>
      </form>""";

  @Test
  void backShowsThePageAsItWasLeftWithNoRequest() {
    try (Screen screen = visit(home(FORM), "/")) {
      List.of("Name", "Password", "Code").forEach(label -> screen.get(byLabel(label)).type("x"));
      screen.get(byLabel("Keep")).check();
      screen.get(byLabel("Day")).pick("2024-12-31");
      click(screen, "Go");
      for (int round = 0; round < 2; round++) {
        screen.back();
        assertThat(screen.get(byCss("form")).formData()).hasToString("n=x&p=&c=&k=on&d=2024-12-31");
        screen.forward();
        assertThat(screen.text()).isEqualTo("POST /go");
      }
      assertThat(sent(screen)).containsExactly("GET /", "POST /go");
      assertThatThrownBy(screen::forward)
          .hasMessageContaining("no entry after http://localhost/go");
    }
  }

  @Test
  void backAsksAgainForAPageThatMayNotBeStored() {
    AtomicBoolean signedIn = new AtomicBoolean(true);
    Site site =
        request ->
            request.path().equals("/") && !signedIn.getAndSet(false)
                ? SiteResponse.redirect("/login")
                : Sites.echo(request).withHeader("Cache-Control", "no-cache, no-store");
    try (Screen screen = visit(site, "/")) {
      screen.visit("/logout");
      screen.back();
      assertThat(screen.text()).isEqualTo("GET /login");
      screen.forward();
      assertThat(screen.text()).isEqualTo("GET /logout");
    }
  }

  @Test
  void backAsksAgainForAPageThatAPostHasOutdated() {
    try (Screen screen = visit(home("<form method=post><button>Go</button></form>"), "/")) {
      click(screen, "Go");
      screen.back();
      assertThat(sent(screen)).containsExactly("GET /", "POST /", "GET /");
    }
  }

  @Test
  void onlyAReloadSendsAPostAgain() {
    SiteResponse saved = SiteResponse.html("Saved").withHeader("Cache-Control", "no-store");
    try (Screen screen = visit(home(FORM, saved), "/")) {
      screen.get(byLabel("Name")).type("Ada\n");
      screen.back();
      screen.forward();
      assertThatThrownBy(() -> screen.get(byText("Saved"))).hasMessageContaining("screen.reload()");
      screen.reload();
      assertThat(screen.text()).isEqualTo("Saved");
      assertThat(sent(screen)).containsExactly("GET /", "POST /go", "POST /go");
      assertThat(last(screen).formData().get("n")).isEqualTo("Ada");
    }
  }

  @Test
  void aRefreshWaitsForTheVirtualClock() {
    try (Screen screen =
        visit(home("<meta http-equiv=Refresh content=\"5; URL='/next'\">Wait"), "/")) {
      screen.advance(ofSeconds(4));
      assertThatThrownBy(() -> screen.get(byText("GET /next")))
          .hasMessageContaining("the page's refresh to http://localhost/next");
      assertThat(screen.advanceUntilFound(byText("GET /next")).tag()).isEqualTo("h1");
      screen.back();
      assertThat(screen.text()).isEqualTo("Wait");
      screen.visit("/elsewhere");
      assertThat(screen.pendingTimers()).isEmpty();
    }
  }

  @Test
  void aRefreshWithNoDelayReplacesThePageAtOnce() {
    List<SiteResponse> pages =
        List.of(
            SiteResponse.html("").withHeader("Refresh", "0;url=/next"),
            SiteResponse.html("<noscript><meta http-equiv=refresh content='.5, next'></noscript>"));
    for (SiteResponse page : pages) {
      try (Screen screen = visit(home(page), "/")) {
        assertThat(screen.text()).isEqualTo("GET /next");
        assertThatThrownBy(screen::back).hasMessageContaining("no entry before");
      }
    }
  }

  @Test
  void aMalformedRefreshIsIgnored() {
    for (String content : List.of("", "soon", "-1", "5x", "url=/next", "0; url=javascript:go()")) {
      try (Screen screen = visit(home(SiteResponse.html("").withHeader("Refresh", content)), "/")) {
        screen.runUntilIdle();
        assertThat(sent(screen)).as(content).containsExactly("GET /");
      }
    }
  }

  @Test
  void anElementOfAnEarlierPageFailsOnAnyUse() {
    try (Screen screen = visit(home("<a href=/next>Go</a>"), "/")) {
      PageElement link = screen.get(byText("Go"));
      ElementScript script = link.script();
      link.click();
      List<Runnable> uses =
          List.of(
              link::click,
              link::text,
              link::tag,
              link::isVisible,
              link::isInView,
              link::node,
              script::detach,
              () -> link.setSize(1, 1),
              () -> link.dispatch("click"),
              () -> link.query(byText("x")),
              () -> screen.get(byCss("h1")).dragTo(link),
              () -> DomAssertions.assertThat(link).isVisible());
      for (Runnable use : uses) {
        assertThatThrownBy(use::run)
            .isInstanceOf(AssertionError.class)
            .hasMessageStartingWith(
                """
                Cannot use link "Go": it belongs to an earlier page, http://localhost/, which has \
                been replaced. Find it again on the screen.
                Page: http://localhost/next, status 200.""");
      }
    }
  }
}

package usage.navigation;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.visit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.navigation.Sites.click;
import static usage.navigation.Sites.home;
import static usage.navigation.Sites.last;
import static usage.navigation.Sites.sent;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.ColorScheme;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.http.SiteResponse;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LinksTest {
  @Test
  void aClickLoadsTheNextPage() {
    try (Screen screen =
        visit(home("<title> My\n home </title><a href='a b?q=é'><b>Go</b></a>"), "/")) {
      assertThat(screen.title()).isEqualTo("My home");
      click(screen, "Go");
      assertThat(screen.url()).hasToString("http://localhost/a%20b?q=%C3%A9");
      assertThat(screen.status()).isEqualTo(200);
      assertThat(screen.text()).isEqualTo("GET /a b");
      assertThat(screen.response().header("content-type")).isEqualTo("text/html; charset=utf-8");
      assertThat(last(screen).header("Referer")).isEqualTo("http://localhost/");
      assertThat(last(screen).header("Accept")).startsWith("text/html,");
      assertThat(last(screen).header("Accept-Language")).isEqualTo("en-US,en;q=0.9");
      assertThat(last(screen).header("Origin")).isNull();
    }
  }

  @Test
  void enterFollowsALinkAndAHeldKeyOutlastsThePage() {
    try (Screen screen = visit(home("<a href=/next>Go</a>"), "/")) {
      screen.press("Tab");
      screen.keyDown("Enter");
      screen.keyUp("Enter");
      assertThat(sent(screen)).containsExactly("GET /", "GET /next");
    }
  }

  @Test
  void anAreaIsALink() {
    String html = "<img usemap=#m alt=Map><map name=m><area href=/north alt=North></map>";
    try (Screen screen = visit(home(html), "/")) {
      screen.get(byRole(Role.LINK).named("North")).click();
      assertThat(screen.text()).isEqualTo("GET /north");
      screen.back();
      screen.press("Tab");
      screen.press("Enter");
      assertThat(screen.text()).isEqualTo("GET /north");
    }
  }

  @Test
  void theBaseAppliesToLinksButNotToAFormWithoutAnAction() {
    String html =
        "<base href=/shop/><a href=cart>Cart</a><form method=post><button>Send</button></form>";
    try (Screen screen = visit(home(html), "/")) {
      click(screen, "Send");
      click(screen, "Cart");
      assertThat(sent(screen)).containsExactly("GET /", "POST /", "GET /shop/cart");
    }
  }

  @Test
  void aFragmentOfThePageNeedsNoRequest() {
    try (Screen screen = visit(home("<a href=#end>Go</a><p id=top>Top<p id=end>End"), "/#top")) {
      PageElement target = screen.get(byCss(":target"));
      click(screen, "Go");
      assertThat(screen.get(byCss(":target")).text()).isEqualTo("End");
      screen.back();
      assertThat(screen.get(byCss(":target"))).isEqualTo(target);
      assertThat(screen.requests())
          .extracting(Object::toString)
          .containsExactly("GET http://localhost/");
    }
  }

  @Test
  void aNewWindowOpensInTheSameScreen() {
    try (Screen screen = visit(home("<a href=/help target=_blank>Help</a><a href=/x>X</a>"), "/")) {
      click(screen, "Help");
      assertThat(screen.text()).isEqualTo("GET /help");
      screen.back();
      screen.get(byText("X")).click("Control");
      assertThat(screen.text()).isEqualTo("GET /x");
    }
  }

  @Test
  void aLinkIntoAFrameLeavesThePage() {
    try (Screen screen =
        visit(home("<base target=f><iframe name=f></iframe><a href=/x>Go</a>"), "/")) {
      click(screen, "Go");
      assertThat(sent(screen)).containsExactly("GET /");
      assertThatThrownBy(() -> click(screen, "GET /x"))
          .hasMessageContaining("frames are not loaded");
    }
  }

  @Test
  void aListenerCanPreventTheNavigation() {
    try (Screen screen = visit(home("<a href=/x>Go</a>"), "/")) {
      screen.on(EventType.named("click"), event -> event.preventDefault());
      click(screen, "Go");
      assertThat(sent(screen)).containsExactly("GET /");
    }
  }

  @Test
  void theReferrerFollowsTheHeaderThenTheMetaThenTheLink() {
    String links =
        "<a href=/a>plain</a><a href=/a referrerpolicy=unsafe-url>own</a><a href=/a rel='x NoReferrer'>none</a>";
    SiteResponse page =
        SiteResponse.html(links).withHeader("Referrer-Policy", "no-referrer, origin, odd");
    assertThat(referrer(page, "plain")).isEqualTo("http://localhost/");
    assertThat(referrer(page, "own")).isEqualTo("http://localhost/?q");
    assertThat(referrer(page, "none")).isNull();
    assertThat(
            referrer(
                page.withBody("text/html", "<meta name=referrer content=never>" + links), "plain"))
        .isNull();
  }

  private static @Nullable String referrer(SiteResponse page, String link) {
    try (Screen screen = visit(home(page), "/?q#f")) {
      click(screen, link);
      return last(screen).header("Referer");
    }
  }

  @Test
  void theWindowsSettingsCarryOverAndScriptsAreOff() {
    String html =
        """
        <style>
          p { display: none }
          @media (width: 300px) and (prefers-color-scheme: dark) and (scripting: none) { p { display: block } }
        </style>
        <a href=/?next>Go</a><p>Small</p><noscript><b>No script</b></noscript>""";
    try (Screen screen = visit(home(html), "/")) {
      screen.setViewport(300, 500);
      screen.setColorScheme(ColorScheme.DARK);
      click(screen, "Go");
      assertThat(screen.query(byText("Small"))).isPresent();
      assertThat(screen.query(byText("No script"))).isPresent();
    }
  }

  @Test
  void aRelativeAddressStartsFromTheSiteAndNotFromThePage() {
    try (Screen screen = visit(Sites::echo, "/a/b")) {
      screen.visit("c");
      assertThat(screen.text()).isEqualTo("GET /c");
      assertThat(last(screen).header("Referer")).isNull();
    }
  }
}

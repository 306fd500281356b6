package usage.window;

import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.internal.dom.Browser;
import org.junit.jupiter.api.Test;

class AddressTest extends WindowFixture {
  @Test
  void aPushDropsTheEntriesAheadAndAReplacementAddsNone() {
    load("");
    listen("popstate", "hashchange");
    browser().navigate("/a", false);
    browser().navigate("b c?q=é", false);
    assertThat(screen.url()).hasToString("http://localhost/b%20c?q=%C3%A9");
    assertThat(heard()).isEmpty();

    screen.back();
    assertThat(heard()).containsExactly("popstate #window");
    browser().navigate("/c", false);
    browser().navigate("/d", true);
    assertThatThrownBy(screen::forward)
        .hasMessage("Cannot go forward: the history has no entry after http://localhost/d.");
    screen.back();
    assertThat(screen.url()).hasPath("/a");
  }

  @Test
  void codeMovesThroughTheHistoryInALaterTaskAndNotPastItsEnds() {
    load("");
    Browser browser = browser();
    browser.navigate("/a", false);
    browser.go(-1);
    assertThat(browser.url()).hasPath("/a");
    browser.go(Integer.MIN_VALUE);
    browser.go(Integer.MAX_VALUE);
    assertThat(screen.url()).hasPath("/");
  }

  @Test
  void anAddressOfAnotherOriginIsRefused() {
    screen = renderHtml(setup().atUrl("https://shop.test/cart"), "");
    assertThatThrownBy(() -> browser().navigate("//other.test/", false))
        .hasMessageContaining("another origin");
    assertThat(screen.url()).hasToString("https://shop.test/cart");
    assertThatThrownBy(() -> renderHtml(setup().atUrl("localhost:8080/x"), ""))
        .hasMessageContaining("cannot start at \"localhost:8080/x\"");
  }

  @Test
  void theFragmentOfTheFirstUrlIsTheTarget() {
    screen =
        renderHtml(setup().atUrl("/#é"), "<style>p:not(:target){display:none}</style><p id=é>");
    assertThat(get("é").isVisible()).isTrue();
    assertThat(get("é").isInView()).isTrue();
  }

  @Test
  void onlyAPlainClickOnALinkToAFragmentOfThisPageChangesTheAddress() {
    load(
        """
        <a id=away href="/other#x">a</a> <a id=tab href="#x" target=_blank>b</a>
        <a id=save href="#x" download>c</a> <a id=own href="/#x">d</a>""");
    get("away").click();
    get("tab").click();
    get("save").click();
    get("own").click("Control");
    assertThat(screen.url()).hasToString("http://localhost/");
    get("own").click();
    assertThat(screen.url()).hasFragment("x");
  }

  @Test
  void aFragmentLinkRevealsWhatIsHiddenUntilFound() {
    load("<a id=go href=#x>go</a><div id=box hidden=until-found><p id=x>x</p></div>");
    listen("beforematch");
    get("go").click();
    assertThat(heard()).containsExactly("beforematch box");
    assertThat(get("x").isVisible()).isTrue();
  }
}

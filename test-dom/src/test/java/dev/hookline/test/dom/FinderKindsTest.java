package dev.hookline.test.dom;

import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.test.HookTests;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FinderKindsTest {
  private static String ids(String html, Finder finder) {
    try (Screen screen = renderHtml(html)) {
      return screen.getAll(finder).stream()
          .map(found -> found.attribute("id"))
          .collect(Collectors.joining(" "));
    }
  }

  private static void assertFails(String html, Finder finder, String message) {
    try (Screen screen = renderHtml(html)) {
      assertThatThrownBy(() -> screen.get(finder)).hasMessage(message);
    }
  }

  @Test
  void textMatchesBySubstringPatternOrPredicate() {
    String html = "<div><p id=a>Total:\n 5&nbsp;€</p><p id=b>total</p></div>";
    assertThat(ids(html, byText("Total: 5 €"))).isEqualTo("a");
    assertThat(ids(html, byText(containing(":  5")))).isEqualTo("a");
    assertThat(ids(html, byText(Pattern.compile("(?i)^total")))).isEqualTo("a b");
    assertThat(ids(html, byText(text -> text.length() < 6))).isEqualTo("b");
    assertThatThrownBy(() -> containing(" ")).hasMessageContaining("needs some text");
  }

  @Test
  void eachKindOfTextHasItsFinder() {
    String html =
        """
        <input id=a placeholder=x><img id=b alt=x><div id=no alt=x></div><i id=c title=x></i>
        <svg id=d><title>x</title></svg><b id=e data-testid=x></b><input id=f value=x>
        <textarea id=g>x</textarea><select id=h><option>y<option selected value=1>x</select>
        <input id=box type=checkbox value=x>""";
    assertThat(ids(html, byPlaceholder("x"))).isEqualTo("a");
    assertThat(ids(html, byAltText("x"))).isEqualTo("b");
    assertThat(ids(html, byTitle("x"))).isEqualTo("c d");
    assertThat(ids(html, byTestId("x"))).isEqualTo("e");
    assertThat(ids(html, byDisplayValue("x"))).isEqualTo("f g h");
  }

  @Test
  void rolesNarrowByState() {
    String html =
        """
        <h1 id=a>x</h1><h1 id=b aria-level=3>x</h1><div id=c role=heading>x</div>
        <input id=d type=checkbox checked><input id=e type=checkbox aria-checked=true>
        <i id=f role=checkbox aria-checked=mixed></i>
        <select><option id=g>x<option id=h>y</select><i id=i role=tab aria-selected=true></i>
        <button id=j aria-pressed=true></button><button id=k aria-expanded=false></button>
        <a id=l href=/ aria-current=page>x</a><a id=m href=/ aria-describedby=a>y</a>
        <i id=n role=alert aria-busy=true></i><i id=o role=alert></i>
        <input id=p type=range value=5><i id=q role=slider aria-valuenow=5.0 aria-valuemin=1
          aria-valuemax=9 aria-valuetext=Friday></i>""";
    assertThat(ids(html, byRole(Role.HEADING).level(1))).isEqualTo("a");
    assertThat(ids(html, byRole(Role.HEADING).level(2))).isEqualTo("c");
    assertThat(ids(html, byRole(Role.HEADING).level(1).level(3))).isEqualTo("b");
    assertThat(ids(html, byRole(Role.CHECKBOX).checked(true))).isEqualTo("d");
    assertThat(ids(html, byRole(Role.CHECKBOX).checked(false))).isEqualTo("e");
    assertThat(ids(html, byRole(Role.OPTION).selected(true))).isEqualTo("g");
    assertThat(ids(html, byRole(Role.TAB).selected(true))).isEqualTo("i");
    assertThat(ids(html, byRole(Role.BUTTON).pressed(true))).isEqualTo("j");
    assertThat(ids(html, byRole(Role.BUTTON).pressed(false))).isEmpty();
    assertThat(ids(html, byRole(Role.BUTTON).expanded(false))).isEqualTo("k");
    assertThat(ids(html, byRole(Role.LINK).current(true).current("page"))).isEqualTo("l");
    assertThat(ids(html, byRole(Role.LINK).current(false))).isEqualTo("m");
    assertThat(ids(html, byRole(Role.LINK).describedAs("x"))).isEqualTo("m");
    assertThat(ids(html, byRole(Role.ALERT).busy(false))).isEqualTo("o");
    assertThat(ids(html, byRole(Role.SLIDER).value(5))).isEqualTo("p q");
    assertThat(ids(html, byRole(Role.SLIDER).valueMin(0).valueMax(100))).isEqualTo("p");
    assertThat(ids(html, byRole(Role.SLIDER).valueText(containing("Fri")))).isEqualTo("q");
  }

  @Test
  void hiddenElementsAreFoundOnRequestAndBySelector() {
    String html =
        """
        <meta id=m name=x><x-a><template shadowrootmode=open><button id=a hidden>x</button>
        <slot name=s><button id=b>x</button></slot></template>
        <button id=c slot=s>x</button><button id=d>x</button></x-a>""";
    assertThat(ids(html, byRole(Role.BUTTON))).isEqualTo("c");
    assertThat(ids(html, byRole(Role.BUTTON).includingHidden())).isEqualTo("a c b d");
    assertThat(ids(html, byText("x").includingHidden())).isEqualTo("a c b d");
    assertThat(ids(html, byCss("button, meta"))).isEqualTo("m a c b d");
  }

  @Test
  void aBadSelectorIsRefusedAtOnce() {
    assertThatThrownBy(() -> byCss("a["))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("a[");
  }

  @Test
  void aMatchInTheWrongStateSaysWhatItHas() {
    assertFails(
        "<h2>Cart</h2>",
        byRole(Role.HEADING).named("Cart").level(1),
        """
        No heading is named "Cart" and has level=1.
        Excluded: heading "Cart" has level=2.""");
  }

  @Test
  void textThatIsSplitAmongElementsIsPointedOut() {
    assertFails(
        "<div><p>Hello <b>you</b></p></div>",
        byText("Hello you"),
        """
        No element has the text "Hello you".
        Closest: paragraph "Hello", <b> "you".
        Split among the children of: paragraph "Hello you".""");
  }

  @Test
  void aFailureOnALargePageStaysShort() {
    try (Screen screen = renderHtml(("<p>" + "word ".repeat(100)).repeat(500))) {
      assertThatThrownBy(() -> screen.get(byText("other"))).message().hasSizeLessThan(300);
    }
  }

  @Test
  void aWaitThatEndsSaysWhatRemains() {
    try (Screen screen = renderHtml(HookTests.setup().timeout(Duration.ZERO), "<p>Busy")) {
      screen.awaitGone(byText("Other"));
      assertThatThrownBy(() -> screen.awaitGone(byText("Busy")))
          .hasMessageStartingWith(
              """
              At least one element has the text "Busy".
              Found 1: paragraph "Busy".
              Waited\s""");
    }
  }
}

package usage;

import static dev.hookline.element.FormHooks.useFormValue;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.raw;
import static dev.hookline.html.Html.slot;
import static dev.hookline.html.Html.span;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.LargePageTest.repeat;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.style.StyleSheet;
import dev.hookline.style.Utilities;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.assertj.DomAssertions;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Depth and long chains give a result or a clear refusal, on a stack of the default size. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DeepPageTest {
  private static final int CHAIN = 3_000;
  private static final String COUNTING =
      "<style>div { counter-increment: n } button::after { content: counter(n) }</style>";

  private static final Component FRAME =
      Component.named("x-frame").shadow().render(() -> div(div(slot())));

  private static Node nest(int levels, Node inner, UnaryOperator<Node> wrap) {
    Node node = inner;
    for (int i = 0; i < levels; i++) {
      node = wrap.apply(node);
    }
    return node;
  }

  private static Node inShadows(int levels, Node inner) {
    return nest(
        levels, inner, node -> Component.named("x-level").delegatesFocus().render(() -> div(node)));
  }

  @Test
  void componentsThatRenderEachOther() {
    assertEveryWalkEnds(inShadows(490, button("Go")), "Go");
  }

  @Test
  void componentsThatShowEachOtherInSlots() {
    assertEveryWalkEnds(nest(900, button("Go"), node -> FRAME.children(node)), "Go");
  }

  @Test
  void elementsUnderASheet() {
    assertEveryWalkEnds(div(raw(COUNTING), nest(1_900, button("Go"), node -> div(node))), "Go1904");
  }

  private static void assertEveryWalkEnds(Node deep, String name) {
    try (Screen screen = render(div(div(deep).attr("role", "heading"), div(button("Other"))))) {
      assertThat(screen.accessibilityTree())
          .startsWith("heading \"%s\" [level=2]\n  button \"%1$s\"\n".formatted(name));
      assertThat(screen.text()).isEqualTo("GoOther");
      assertThat(screen.getAll(byCss("div:has(button) button"))).isNotEmpty();
      assertThatThrownBy(() -> screen.get(byText("Og"))).hasMessageContaining("Closest: ");

      PageElement button = screen.get(byRole(Role.BUTTON).named(name));
      screen.press("Tab");
      assertThat(screen.focused()).isEqualTo(button);
      assertThat(button.style("visibility")).isEqualTo("visible");

      var clicks = screen.get(byRole(Role.HEADING)).record("click");
      screen.get(byText("Other")).click();
      button.click();
      assertThat(clicks.awaitNext().type()).isEqualTo("click");
      assertThatThrownBy(() -> DomAssertions.assertThat(button).isDisabled())
          .hasMessageContaining("Expected button");
    }
  }

  @Test
  void theMouseMovesBetweenTwoDeepBranches() {
    try (Screen screen =
        render(
            div(
                nest(1_900, button("A"), node -> div(node)),
                nest(1_900, button("B"), node -> div(node))))) {
      screen.get(byText("A")).hover();
      screen.get(byText("B")).hover();

      assertThat(screen.get(byCss("button:hover")).text()).isEqualTo("B");
    }
  }

  @Test
  void focusIsDelegatedThroughEveryLevel() {
    try (Screen screen = render(inShadows(490, button("Go")))) {
      screen.getAll(byCss("x-level")).get(0).focus();

      assertThat(screen.focused().text()).isEqualTo("Go");
    }
  }

  @Test
  void aChainOfOwners() {
    try (Screen screen =
        renderHtml(
            "<button aria-owns=s0></button>"
                + repeat("<span id=s$ aria-owns=s^>w$</span>", CHAIN))) {
      assertThat(screen.get(byRole(Role.BUTTON)).accessibleName())
          .isEqualTo(repeat("w$ ", CHAIN).strip());
    }
  }

  @Test
  void aChainOfLabels() {
    String labels = repeat("<label for=c$>w$ <input type=checkbox id=c^></label>", CHAIN);
    try (Screen screen = renderHtml("<input type=checkbox id=c0>" + labels)) {
      assertThat(screen.get(byCss("#c0")).accessibleName()).isEqualTo(repeat("w$ ", CHAIN).strip());
    }
  }

  @Test
  void aClickGoesOnceAroundARingOfLabels() {
    Component field =
        Component.named("x-field")
            .render(
                () -> {
                  useFormValue("v");
                  return span("x");
                });
    String ring =
        repeat("<label for=c^><x-field id=c$></x-field></label>", CHAIN)
            .replace("for=c" + CHAIN, "for=c0");
    try (Screen screen = render(div(raw(ring)), field)) {
      var clicks = screen.get(byCss("#c" + (CHAIN - 1))).record("click");
      screen.get(byCss("#c0")).click();

      assertThat(clicks.events()).hasSize(1);
    }
  }

  @Test
  void listBoxesInsideTheirChosenOptions() {
    try (Screen screen =
        renderHtml(
            "<h1>"
                + "<div role=listbox aria-selected=true>".repeat(60)
                + "<b aria-selected=true>x")) {
      assertThat(screen.get(byRole(Role.HEADING)).accessibleName()).isEqualTo("x");
    }
  }

  @Test
  void aNameThatRepeatsALargeLabelIsRefused() {
    try (Screen screen =
        renderHtml(
            "<p id=a>%s</p><input aria-labelledby='%s'>"
                .formatted("x".repeat(100_000), "a ".repeat(50_000)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(screen::accessibilityTree)
          .withMessageStartingWith(
              "The name or description of <input> has more than 10000000 characters.");
    }
  }

  @Test
  void selectorsInsideEachOther() {
    try (Screen screen = renderHtml("<div>".repeat(40))) {
      assertThat(screen.getAll(byCss(":is(".repeat(8) + "p" + " div) div".repeat(8)))).isEmpty();
      assertThat(screen.getAll(byCss(":is(".repeat(8) + "body" + " div)".repeat(8)))).hasSize(33);
      assertThat(screen.getAll(byCss("div" + ":has(div".repeat(20) + ":has(p)" + ")".repeat(20))))
          .isEmpty();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> byCss(":is(".repeat(60) + "a" + (" + a".repeat(60) + ")").repeat(60)))
          .withMessageEndingWith("it has more than 256 parts inside each other.");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"& &, & & {", "&&, && {"})
  void rulesThatDoubleAtEachLevel(String level) {
    String rules = level.repeat(40) + "color: %s" + "}".repeat(41);
    String css =
        "div {" + rules.formatted("red") + "p {" + rules.formatted("blue") + ".a { color: green }";
    try (Screen screen =
        renderHtml("<style>" + css + "</style>" + "<div>".repeat(50) + "<div class=a>")) {
      assertThat(screen.get(byCss(".a")).style("color")).isEqualTo("green");
      assertThat(screen.get(byCss("div:has(> .a)")).style("color")).isEqualTo("red");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"& &, & & {", "& & & & {", "a, b, c {"})
  void utilitiesRefuseToWriteSuchRulesOut(String level) {
    StyleSheet sheet = StyleSheet.of(".a {" + level.repeat(20) + "color: red" + "}".repeat(21));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Utilities.from(sheet))
        .withMessageContaining("more than the limit of 100000 characters");
  }

  @Test
  void aBlockInSeveralLayersIsDropped() {
    try (Screen screen =
        renderHtml("<style>" + "@layer a, b {".repeat(40) + "p { color: red }</style><p>")) {
      assertThat(screen.get(byCss("p")).style("color")).isEmpty();
    }
  }

  @Test
  void aChainOfVariablesAndARingOfThem() {
    String chain = repeat("--v^: var(--v$);", CHAIN) + "color: var(--v3000, blue)";
    try (Screen screen =
        renderHtml(
            "<p style='--v0: red; %s'><p style='--v0: var(--v3000, red); %1$s'>"
                .formatted(chain))) {
      assertThat(screen.getAll(byCss("p")))
          .extracting(p -> p.style("color"))
          .containsExactly("red", "blue");
    }
  }

  @Test
  void manyCopiesOfAHugeVariableAreRefused() {
    String css = "--v0: " + "x".repeat(1_000_000) + ";" + repeat("--v^: var(--v$);", 200);
    try (Screen screen = renderHtml("<p style='" + css + "top: var(--v200)'>")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> screen.get(byCss("p")).style("top"))
          .withMessage("Cannot compute top: its variables come to more than 16777216 characters.");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2_000, 200_000})
  void aPatternThatRepeatsAGroup(int length) {
    String value = "ab- ".repeat(length / 4);

    assertThat(isValid("pattern='([a-z]|-| )*'", value)).isTrue();
    assertThat(isValid("pattern='([a-z]|-| )*'", value + "!")).isFalse();
  }

  @Test
  void aPatternThatBacktracksIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> isValid("pattern='(.*a){20}'", "a".repeat(60) + "!"))
        .withMessageStartingWith(
            "Cannot check the 61 characters of <input> against the pattern \"(.*a){20}\": it backtracks");
  }

  @Test
  void longAddresses() {
    assertThat(isValid("type=email", "a@" + "b.".repeat(500_000) + "c")).isTrue();
    assertThat(isValid("type=email multiple", "a" + " ".repeat(1_000_000) + "b")).isFalse();
    assertThat(isValid("type=url", "a://" + "b.".repeat(500_000) + "c")).isTrue();
  }

  private static boolean isValid(String attributes, String value) {
    try (Screen screen = renderHtml("<input " + attributes + " value='" + value + "'>")) {
      return screen.get(byCss("input")).isValid();
    }
  }
}

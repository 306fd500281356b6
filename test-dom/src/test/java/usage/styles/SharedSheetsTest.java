package usage.styles;

import static dev.hookline.Hooks.deps;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.element;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.slot;
import static dev.hookline.html.Html.style;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.signal.Signals.atom;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.hydrate;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.signal.Atom;
import dev.hookline.style.StyleSheet;
import dev.hookline.style.Utilities;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import usage.Pages;

/** The instances of a component with no shadow root share one copy of its sheet. */
class SharedSheetsTest {
  private static final Component INNER =
      Component.named("x-inner").styles("b { top: 1px }").render(() -> b("in"));
  private static final Component OUTER =
      Component.named("x-outer").styles("b { top: 2px }").render(() -> slot());

  private final Atom<Node> content = atom(fragment());
  private final Component page = Component.hostless("Page").render(content);

  private static int copies(String html, String rule) {
    return html.split(rule, -1).length - 1;
  }

  private static List<String> tops(Screen screen) {
    return screen.getAll(byCss("b:not(template b)")).stream()
        .map(element -> element.style("top"))
        .toList();
  }

  private void show(Screen screen, Node node) {
    content.set(node);
    screen.runUntilIdle();
  }

  @Test
  void aServerWritesItOnceAndHydrationAgrees() {
    Node list = div(Collections.nCopies(100, INNER).toArray(Node[]::new));
    String html = renderToString(list);
    assertThat(copies(html, "1px")).isOne();
    assertThat(html.indexOf("1px")).isLessThan(html.indexOf("<b>"));
    try (Screen screen = hydrate(html, list)) {
      assertThat(screen.mismatches()).isEmpty();
      assertThat(tops(screen)).hasSize(100).containsOnly("1px");
      assertThat(copies(Pages.outline(screen), "1px")).isOne();
      assertThat(screen.getAll(byCss("b:nth-child(2)"))).hasSize(100);
    }
  }

  @Test
  void eachShadowRootHasItsOwnCopy() {
    Component box = Component.named("x-box").shadow().render(() -> div(INNER, INNER, slot()));
    Node node = div(box.children(INNER), box, INNER);
    assertThat(copies(renderToString(node), "1px")).isEqualTo(3);
    try (Screen screen = render(node)) {
      assertThat(tops(screen)).hasSize(6).containsOnly("1px");
    }
  }

  @Test
  void anotherInstanceTakesOverFromOneThatLeaves() {
    try (Screen screen = render(page)) {
      show(screen, div(p(INNER), INNER, INNER));
      show(screen, div(null, INNER, INNER));
      assertThat(tops(screen)).containsExactly("1px", "1px");
      show(screen, div());
      assertThat(Pages.outline(screen)).doesNotContain("1px");
    }
  }

  @Test
  void anInstanceThatIsSuspendedOrInertCarriesNothingForOthers() {
    Component loading =
        Component.hostless("Loading")
            .render(() -> useFutureValue(deps(), abort -> new CompletableFuture<Node>()));
    Node inert = element("template", INNER);
    try (Screen screen = render(page)) {
      show(screen, div(inert, suspense(null, INNER, fragment()), INNER));
      assertThat(tops(screen)).containsExactly("1px", "1px");
      show(screen, div(inert, suspense(null, INNER, loading), INNER));
      assertThat(tops(screen)).containsExactly("1px");
      assertThat(renderToString(page)).contains("</template><x-inner><style>x-inner b");
    }
  }

  @Test
  void oneSheetHasTheClassesOfAllInstances() {
    Prop<String> classes = Prop.ofString("classes");
    Utilities utilities =
        Utilities.from(StyleSheet.of(".a { top: 1px } .b { top: 2px } .c { top: 3px }"));
    Component chip =
        Component.named("x-chip")
            .props(classes)
            .styles(StyleSheet.of("b { left: 9px } @unocss-placeholder").with(utilities))
            .render(() -> b("chip").className(useProp(classes).get()));
    Node first = chip.with(classes, "a b");
    content.set(div(first, chip.with(classes, "a")));
    String html = renderToString(page);
    assertThat(copies(html, "9px")).isOne();
    try (Screen screen = hydrate(html, page)) {
      assertThat(screen.mismatches()).isEmpty();
      assertThat(tops(screen)).containsExactly("2px", "1px");
      show(screen, div(first, chip.with(classes, "c")));
      assertThat(tops(screen)).containsExactly("2px", "3px");
    }
  }

  @Test
  void theCascadeIsAsIfEachInstanceHadItsOwnCopy() {
    List<Node> parts =
        new ArrayList<>(
            List.of(
                INNER.key(1),
                INNER.key(2),
                OUTER.key(3),
                OUTER.key(4).children(INNER),
                style("div b { top: 3px }").key(5)));
    Node probe = OUTER.children(INNER.id("probe"));
    Random random = new Random(13);
    try (Screen screen = render(page)) {
      for (int round = 0; round < 100; round++) {
        Collections.shuffle(parts, random);
        List<Node> shown = parts.subList(0, 1 + random.nextInt(parts.size()));
        show(screen, div(probe, fragment(shown.toArray(Node[]::new))));
        String last = shown.get(shown.size() - 1).toString();
        String expected =
            last.contains("x-inner") ? "1px" : last.contains("x-outer") ? "2px" : "3px";
        assertThat(screen.get(byCss("#probe b")).style("top")).as("%s", shown).isEqualTo(expected);
        assertThat(copies(Pages.outline(screen), "[12]px")).isEqualTo(2);
      }
    }
  }
}

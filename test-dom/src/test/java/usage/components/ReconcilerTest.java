package usage.components;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.element;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.span;
import static dev.hookline.html.Html.ul;
import static dev.hookline.html.Svg.foreignObject;
import static dev.hookline.html.Svg.g;
import static dev.hookline.html.Svg.svg;
import static dev.hookline.html.Svg.svgText;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Element;
import dev.hookline.html.ElementNode;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.htmlunit.html.DomChangeEvent;
import org.htmlunit.html.DomChangeListener;
import org.junit.jupiter.api.Test;
import usage.Pages;

class ReconcilerTest {
  private static final Prop<String> NAME = Prop.ofString("name");

  private static final Component ROW =
      Component.hostless("Row")
          .props(NAME)
          .render(
              () -> {
                State<Integer> clicks = useState(0);
                return li(
                    button(useProp(NAME).get() + clicks.get())
                        .onClick(event -> clicks.update(n -> n + 1)));
              });

  private static Node rows(String names) {
    return ul(
        each(
            names.chars().mapToObj(Character::toString).toList(),
            name -> ROW.key(name).with(NAME, name)));
  }

  @Test
  void aReorderKeepsNodesFocusAndState() {
    try (Screen screen = render(rows("abc"))) {
      PageElement first = screen.get(byText("a0"));
      first.click();
      screen.rerender(rows("bca"));
      assertThat(screen.text()).isEqualTo("b0c0a1");
      assertThat(screen.get(byText("a1")).node()).isSameAs(first.node());
      assertThat(first.isFocused()).isTrue();
    }
  }

  @Test
  void aReorderMovesTheFewestNodes() {
    assertThat(insertions("abcdef", "fabcde")).isEqualTo(1);
    assertThat(insertions("abcdef", "bcdefa")).isEqualTo(1);
    assertThat(insertions("abcdef", "aecdbf")).isEqualTo(2);
    assertThat(insertions("abcdef", "bdf")).isZero();
    assertThat(insertions("abcdef", "fedcba")).isEqualTo(5);
  }

  private static int insertions(String before, String after) {
    AtomicInteger added = new AtomicInteger();
    try (Screen screen = render(rows(before))) {
      screen
          .page()
          .addDomChangeListener(
              new DomChangeListener() {
                @Override
                public void nodeAdded(DomChangeEvent event) {
                  added.incrementAndGet();
                }

                @Override
                public void nodeDeleted(DomChangeEvent event) {}
              });
      screen.rerender(rows(after));
      return added.get();
    }
  }

  @Test
  void aNullChildKeepsItsSiblingsInPlace() {
    Function<Boolean, Node> page = shown -> div(shown ? p("note") : null, ROW.with(NAME, "a"));
    try (Screen screen = render(page.apply(false))) {
      screen.get(byText("a0")).click();
      screen.rerender(page.apply(true));
      assertThat(screen.text()).isEqualTo("notea1");
    }
  }

  @Test
  void duplicateKeysNameTheComponentAndTheKey() {
    Component list = Component.named("x-list").render(() -> rows("aba"));
    assertThatThrownBy(() -> render(list))
        .hasMessageStartingWith(
            "<x-list> has two children with the key \"a\", at positions 1 and 3.");
  }

  @Test
  void attributesFollowHtmlsRulesForBooleans() {
    try (Screen screen =
        render(button("x").disabled(true).attr("hidden", false).attr("aria-pressed", false))) {
      assertThat(Pages.markup(screen)).isEqualTo("<button aria-pressed=false disabled=>'x'</>");
    }
    assertThatThrownBy(() -> div().attr("a b", 1))
        .hasMessageContaining("\"a b\" is not an attribute name");
    assertThatThrownBy(() -> element("p><script")).hasMessageContaining("is not a tag name");
  }

  @Test
  void svgReachesDownToAForeignObject() {
    try (Screen screen = render(svg(g(svgText("in")), foreignObject(p("out"))))) {
      assertThat(screen.get(byText("in")).node().getNamespaceURI()).endsWith("/svg");
      assertThat(screen.get(byText("out")).node().getNamespaceURI()).endsWith("/xhtml");
    }
  }

  @Test
  void aRefHoldsItsElementWhileThatIsMounted() {
    Ref<Element> ref = new Ref<>(null);
    try (Screen screen = render(div(span("a"), b("b").ref(ref).property("data", List.of(1))))) {
      assertThat(ref.get().property("data")).isEqualTo(List.of(1));
      screen.rerender(div(span("a").ref(ref), b("b")));
      assertThat(ref.get().tag()).isEqualTo("span");
    }
    assertThat(ref.get()).isNull();
  }

  @Test
  void listenersAddUpAreReplacedAndGo() {
    List<String> log = new ArrayList<>();
    try (Screen screen =
        render(button("x").onClick(e -> log.add("a")).onClick(e -> log.add("b")))) {
      screen.get(byText("x")).click();
      screen.rerender(button("x").onClick(e -> log.add("c")));
      screen.get(byText("x")).click();
      assertThat(log).containsExactly("a", "b", "c");
    }
  }

  @Test
  void nodesAreValues() {
    ElementNode plain = p("x");
    assertThat(plain.id("a"))
        .isEqualTo(p("x").id("a"))
        .isNotEqualTo(plain)
        .hasToString("<p id=\"a\">x</p>");
  }
}

package usage.widgets;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useErrorBoundary;
import static dev.hookline.Hooks.useProvider;
import static dev.hookline.Hooks.useResource;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.portal;
import static dev.hookline.html.Html.section;
import static dev.hookline.html.Html.slot;
import static dev.hookline.html.Html.span;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.hydrate;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.Context;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PortalTest {
  private static List<String> bodyOf(Screen screen) {
    return screen.getAll(byCss("body > p")).stream().map(PageElement::text).toList();
  }

  @Test
  void childrenAreShownAtTheEndOfTheBodyAndLeaveWithAnAncestor() {
    try (var screen = render(div(section(button("Close"), portal(p("Saved")))))) {
      assertThat(bodyOf(screen)).containsExactly("Saved");
      assertThat(screen.get(byCss("section")).text()).isEqualTo("Close");

      screen.rerender(div("Gone"));
      assertThat(screen.text()).isEqualTo("Gone");
    }
  }

  @Test
  void childrenKeepTheOwnersContextBoundaryAndLife() {
    Context<String> theme = createContext("none");
    List<String> log = new ArrayList<>();
    Component inner =
        Component.hostless("Inner")
            .render(
                () -> {
                  State<Boolean> broken = useState(false);
                  useResource(deps(), () -> () -> log.add("closed"));
                  if (broken.get()) {
                    throw new IllegalStateException("broken");
                  }
                  return button(useContext(theme)).onClick(event -> broken.set(true));
                });
    Component owner =
        Component.named("x-owner")
            .shadow()
            .render(
                () -> {
                  useProvider(theme, "dark");
                  Throwable error = useErrorBoundary().error();
                  return error == null ? div(portal(inner)) : p(error.getMessage());
                });
    try (var screen = render(owner)) {
      screen.get(byCss("body > button")).click();
      assertThat(screen.text()).isEqualTo("broken");
      assertThat(log).containsExactly("closed");
    }
    try (var screen = render(owner)) {
      assertThat(screen.text()).isEqualTo("dark");
    }
  }

  @Test
  void eachPortalKeepsItsPlaceAndAnInnerOneComesLater() {
    try (var screen = render(div(portal((Node) null), portal(portal(p("inner")), p("outer"))))) {
      assertThat(bodyOf(screen)).containsExactly("outer", "inner");

      screen.rerender(div(portal(p("first")), portal(portal(p("inner")), p("outer"))));
      assertThat(bodyOf(screen)).containsExactly("first", "outer", "inner");
    }
  }

  @Test
  void anyChangeLeavesEachPortalsChildrenInOrderAndNothingElse() {
    var random = new Random(14);
    try (var screen = render(div())) {
      for (int round = 0; round < 300; round++) {
        List<Node> children = new ArrayList<>();
        Map<String, List<String>> expected = new TreeMap<>();
        for (String owner : someOf(random, "abcd")) {
          List<String> items = someOf(random, "1234").stream().map(item -> owner + item).toList();
          Node shown = portal(items.stream().map(item -> p(item).key(item)).toArray(Node[]::new));
          children.add(
              random.nextInt(4) == 0 ? span(shown).key(owner) : fragment(shown).key(owner));
          if (!items.isEmpty()) {
            expected.put(owner, items);
          }
        }
        screen.rerender(div(children.toArray(Node[]::new)));
        assertThat(bodyOf(screen).stream().collect(Collectors.groupingBy(it -> it.substring(0, 1))))
            .isEqualTo(expected);
        assertThat(screen.getAll(byCss("body > div")).get(0).text()).isEmpty();
      }
    }
  }

  private static List<String> someOf(Random random, String letters) {
    List<String> all = new ArrayList<>(letters.chars().mapToObj(Character::toString).toList());
    Collections.shuffle(all, random);
    return all.subList(0, random.nextInt(all.size() + 1));
  }

  @Test
  void itIsHiddenWithTheRestOfASuspendedSubtree() {
    var load = new CompletableFuture<String>();
    Component slow =
        Component.hostless("Slow").render(() -> text(useFutureValue(deps(), abort -> load)));
    try (var screen = render(suspense(p("Loading"), div(portal(p("Tip"))), slow))) {
      assertThat(screen.text()).isEqualTo("Loading");

      screen.rerender(suspense(p("Loading"), div(portal(p("Tip"), p("More"))), slow));
      assertThat(screen.text()).isEqualTo("Loading");

      load.complete("Done");
      assertThat(bodyOf(screen)).containsExactly("Tip", "More");
    }
  }

  @Test
  void itLeavesAndReturnsWithAnOwnerThatAScriptMoves() {
    Component owner = Component.named("x-owner").render(() -> portal(p("Tip")));
    try (var screen = render(div(owner).id("home"))) {
      PageElement element = screen.get(byCss("x-owner"));
      element.script().detach();
      assertThat(bodyOf(screen)).isEmpty();

      element.script().appendTo(screen.get(byCss("#home")));
      assertThat(bodyOf(screen)).containsExactly("Tip");
    }
  }

  @Test
  void aServerLeavesItOutAndHydrationAddsIt() {
    Node page = div(text("Before"), portal(p("Tip")), text("After"));
    String html = renderToString(page);
    assertThat(html).isEqualTo("<div>BeforeAfter</div>");
    try (var screen = hydrate(html, page)) {
      assertThat(screen.mismatches()).isEmpty();
      assertThat(bodyOf(screen)).containsExactly("Tip");
    }
  }

  @Test
  void aLightComponentCanSendItsChildrenThroughOne() {
    Component modal = Component.named("x-modal").render(() -> portal(slot()));
    try (var screen = render(modal.children(p("Given")))) {
      assertThat(bodyOf(screen)).containsExactly("Given");
    }
  }
}

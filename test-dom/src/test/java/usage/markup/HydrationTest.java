package usage.markup;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useId;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.element.ServerRendering.renderToStringAsync;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.h1;
import static dev.hookline.html.Html.i;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.optgroup;
import static dev.hookline.html.Html.option;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.select;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.textarea;
import static dev.hookline.html.Html.ul;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.hydrate;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static usage.markup.MarkupTest.COUNTER;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.Phase;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.htmlunit.html.DomNode;
import org.junit.jupiter.api.Test;
import usage.Pages;

class HydrationTest {
  private CompletableFuture<String> name = new CompletableFuture<>();
  private final Component field = Component.hostless("Field").render(() -> input().id(useId()));
  private final Component greeting =
      Component.named("x-greeting")
          .render(() -> p(text(useFutureValue(deps(), abort -> name)), field));
  private final Node page = div(suspense(i("Loading"), greeting.children(field)), COUNTER);

  @Test
  void adoptsTheNodesAndBringsThemAlive() {
    Node node = div(text("a"), text(""), text("b"), COUNTER, field);
    try (Screen screen = hydrate(setup().manual(), "\n  " + renderToString(node) + "\n", node)) {
      DomNode outer = screen.get(byCss("div > div")).node();
      List<DomNode> before = Pages.nodes(outer);
      while (screen.step() != Phase.PASSIVE) {
        assertThat(screen.mismatches()).isEmpty();
      }
      assertThat(Pages.nodes(Pages.container(screen))).containsSubsequence(before);
    }
    try (Screen screen = hydrate(renderToString(node), node)) {
      screen.get(byText("Count 0")).click();
      assertThat(screen.query(byText("Count 1"))).isPresent();
      screen.rerender(div(text("a"), text("-"), text("c"), COUNTER, field));
      assertThat(Pages.outline(screen)).startsWith("<div>a-c<x-counter>");
      assertThat(screen.mismatches()).isEmpty();
    }
  }

  @Test
  void controlledValuesAreShownBeforeAndControlledAfter() {
    Node node =
        form(
            input().value("a"),
            input().type("checkbox").checked(true),
            textarea().value("b"),
            select(option("x"), optgroup(option(" y "))).value("y"));
    String html = renderToString(node);
    try (Screen still = renderHtml(html);
        Screen alive = hydrate(html, node)) {
      alive.get(byCss("textarea")).type("undone");
      for (Screen screen : List.of(still, alive)) {
        assertThat(screen.getAll(byCss("input, textarea, select")))
            .extracting(PageElement::value)
            .containsExactly("a", "on", "b", "y");
        assertThat(screen.get(byRole(Role.CHECKBOX)).isChecked()).isTrue();
      }
      assertThat(alive.mismatches()).isEmpty();
    }
  }

  @Test
  void loadedMarkupStaysWhileTheClientLoadsAndIdsAgree() {
    name.complete("Ada");
    String html = renderToStringAsync(page, ofSeconds(30)).join();
    name = new CompletableFuture<>();
    try (Screen screen = hydrate(html, page)) {
      List<DomNode> before = Pages.nodes(Pages.container(screen));
      assertThat(Pages.outline(screen)).contains("Ada").doesNotContain("Loading");
      name.complete("Ada");
      assertThat(screen.mismatches()).isEmpty();
      assertThat(Pages.nodes(Pages.container(screen))).isEqualTo(before);
      assertThat(screen.getAll(byCss("input")))
          .extracting(input -> input.attribute("id"))
          .hasSize(2)
          .doesNotHaveDuplicates();
      screen.get(byText("Count 0")).click();
      assertThat(screen.query(byText("Count 1"))).isPresent();
    }
  }

  @Test
  void aFallbackFromTheServerIsAdoptedAtOnce() {
    try (Screen screen = hydrate(renderToString(page), page)) {
      screen.get(byText("Count 0")).click();
      assertThat(Pages.outline(screen)).contains("Loading", "Count 1");
      name.complete("Ada");
      assertThat(Pages.outline(screen)).contains("Ada").doesNotContain("Loading");
      assertThat(screen.mismatches()).isEmpty();
    }
  }

  @Test
  void mismatchesAreMendedAndReported() {
    Node node =
        Component.named("x-page").render(() -> div(h1("New").id("a"), p(b("x")), ul(li("1"))));
    try (Screen screen =
        hydrate(
            "<x-page><div><hr><h1 lang=en>Old</h1><p><i>x</i></p><ul></ul></div></x-page>", node)) {
      assertThat(Pages.outline(screen)).isEqualTo(Pages.mounted(node));
      assertThat(screen.mismatches())
          .containsExactly(
              "In <div> of <x-page>, the render has nothing but the markup had <hr>.",
              "In <h1> of <x-page>, the render has id=\"a\" but the markup had no id.",
              "In <h1> of <x-page>, the render has no lang but the markup had lang=\"en\".",
              "In <h1> of <x-page>, the render has \"New\" but the markup had \"Old\".",
              "In <p> of <x-page>, the render has <b> but the markup had <i>.",
              "In <ul> of <x-page>, the render has <li> but the markup had nothing.");
    }
  }
}

package usage.components;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ElementHooks.useExposed;
import static dev.hookline.element.ElementHooks.useHost;
import static dev.hookline.element.ElementHooks.useLoaded;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ElementHooks.useUnloaded;
import static dev.hookline.element.ElementHooks.useUpdated;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.host;
import static dev.hookline.html.Html.main;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.section;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Exposed;
import dev.hookline.element.Host;
import dev.hookline.element.Prop;
import dev.hookline.element.View;
import dev.hookline.html.Element;
import dev.hookline.html.Node;
import dev.hookline.test.dom.ElementScript;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import usage.Pages;

class HostTest {
  private static final Prop<String> NAME = Prop.ofString("name");
  private static final Exposed<Consumer<Integer>> ADD = Exposed.named("add");

  private final List<Object> log = new ArrayList<>();

  private final Component life =
      Component.named("x-life")
          .props(NAME)
          .render(
              () -> {
                String name = useProp(NAME).get();
                State<Integer> sum = useState(0);
                useExposed(ADD, n -> sum.set(sum.get() + n));
                useLoaded(() -> log.add("loaded " + name));
                useUpdated(() -> log.add("updated " + name));
                useUnloaded(() -> log.add("unloaded " + name + sum.get()));
                return text(name + sum.get());
              });

  private Node life(String name) {
    return life.key(name).id(name).with(NAME, name);
  }

  @Test
  void aHostNodeAddsToWhatTheParentSets() {
    Component badge =
        Component.named("x-badge")
            .shadow()
            .render(
                () ->
                    host("new")
                        .attr("role", "status")
                        .attr("title", "own")
                        .className("a")
                        .style("color", "red")
                        .onClick(event -> log.add("own")));
    try (Screen screen =
        render(
            badge
                .attr("title", "parent")
                .className("b")
                .style("top", 0)
                .onClick(event -> log.add("parent")))) {
      screen.get(byRole(Role.STATUS)).click();
      assertThat(log).containsExactly("own", "parent");
      assertThat(Pages.markup(screen))
          .isEqualTo("<x-badge class=a b role=status style=color: red; top: 0 title=parent></>");
    }
    assertThatThrownBy(() -> render(div(host())))
        .hasMessageContaining("host(...) in the wrong place");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "red; top: 0",
        "a}",
        "\"open",
        "url(a\"b);top:0;x:\")",
        "a /* ",
        "f(",
        "a\\",
        "{a}"
      })
  void aStyleValueCannotLeaveItsDeclaration(String value) {
    assertThatThrownBy(() -> div().style("color", value))
        .hasMessageContaining("beyond its declaration");
    assertThat(div().style("content", "'a;}'").style("top", null))
        .isEqualTo(div().attr("style", "content: 'a;}'"));
  }

  @Test
  void lightStylesStayWithinTheElement() {
    Component note =
        Component.named("x-note")
            .styles(":host(.big) { top: 1px } @media screen { p, :host > b { color: red } }")
            .render(() -> p("in"));
    try (Screen screen = render(div(note.className("big"), p("out")))) {
      assertThat(screen.get(byText("in")).style("color")).isEqualTo("red");
      assertThat(screen.get(byText("out")).style("color")).isEmpty();
      assertThat(screen.get(byCss("x-note")).style("top")).isEqualTo("1px");
    }
  }

  @Test
  void aReorderKeepsEffectsRunning() {
    try (Screen screen = render(div(life("a"), life("b")))) {
      screen.rerender(div(life("b"), life("a")));
      assertThat(log).containsExactly("loaded a", "loaded b");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"#a", "section"})
  void detachingAndAttachingKeepsStateAndRunsSetupCleanupSetup(String detached) {
    try (Screen screen = render(main(section(life("a"))))) {
      PageElement element = screen.get(byCss("#a"));
      ElementScript moving = screen.get(byCss(detached)).script();
      element.script().method(ADD).accept(2);
      moving.detach();
      element.script().method(ADD).accept(3);
      moving.appendTo(screen.get(byCss("main")));
      assertThat(screen.text()).isEqualTo("a5");
      assertThat(log)
          .containsExactly("loaded a", "updated a", "unloaded a2", "loaded a", "updated a");
    }
  }

  @Test
  void aSiblingOfADetachedElementIsStillPlacedRight() {
    try (Screen screen = render(div(life("a"), life("b"), life("d")))) {
      screen.get(byCss("#b")).script().detach();
      screen.rerender(div(life("a"), life("b"), life("c"), life("d")));
      assertThat(screen.text()).isEqualTo("a0c0d0");
    }
  }

  @Test
  void theFuturesFollowItsLife() {
    try (Screen screen = render(life("a"))) {
      Host host = screen.get(byCss("#a")).script().host();
      assertThat(host.ready()).isCompleted();
      host.set(NAME, "b");
      CompletableFuture<String> updated = host.updated().thenApply(done -> log.toString());
      CompletableFuture<String> unmounted = host.unmounted().thenApply(done -> log.toString());
      assertThat(updated).isNotDone();
      screen.text();
      assertThat(updated).isCompletedWithValue("[loaded a, updated b]");
      assertThat(unmounted).isNotDone();
      screen.rerender(fragment());
      assertThat(unmounted).isCompletedWithValue("[loaded a, updated b, unloaded b0]");
      assertThat(host.updated()).isCancelled();
      assertThatThrownBy(() -> host.method(ADD))
          .hasMessage("<x-life> is unmounted, and no longer exposes add.");
    }
  }

  @Test
  void readyWaitsForASuspendedFirstRender() {
    CompletableFuture<String> load = new CompletableFuture<>();
    try (Screen screen =
        render(
            Component.named("x-slow").render(() -> text(useFutureValue(deps(), abort -> load))))) {
      CompletableFuture<?> ready = screen.get(byCss("x-slow")).script().host().ready();
      assertThat(ready).isNotDone();
      load.complete("here");
      assertThat(screen.text()).isEqualTo("here");
      assertThat(ready).isCompleted();
    }
  }

  @Test
  void aParentCallsAMethodThroughARef() {
    Component parent =
        Component.named("x-parent")
            .render(
                () -> {
                  Ref<Element> child = useRef();
                  Host self = useHost();
                  useLayoutEffect(
                      deps(),
                      () -> {
                        Host.of(child.get()).method(ADD).accept(4);
                        log.add(self.element().tag());
                      });
                  return life.ref(child);
                });
    try (Screen screen = render(parent)) {
      assertThat(screen.text()).isEqualTo("4");
      assertThat(log).contains("x-parent");
    }
  }

  private final class Greeting extends View {
    private int clicks;

    @Override
    protected Node render() {
      return button(get(NAME) + clicks)
          .onClick(
              event -> {
                clicks++;
                requestUpdate();
              });
    }

    @Override
    protected void onMount() {
      log.add("mount");
    }

    @Override
    protected void onUnmount() {
      log.add("unmount");
    }

    @Override
    protected boolean onReceiveProps(Previous previous) {
      log.add(previous.get(NAME) + ">" + get(NAME));
      return !get(NAME).equals("skipped");
    }
  }

  @Test
  void aClassHearsOfItsLifeAndCanSkipARender() {
    Component greeting = Component.named("x-greeting").props(NAME).view(Greeting::new);
    try (Screen screen = render(greeting.with(NAME, "a"))) {
      screen.get(byText("a0")).click();
      screen.rerender(greeting.with(NAME, "skipped"));
      assertThat(screen.text()).isEqualTo("a1");
      screen.rerender(greeting.with(NAME, "b"));
      assertThat(screen.text()).isEqualTo("b1");
    }
    assertThat(log).containsExactly("mount", "a>skipped", "skipped>b", "unmount");
  }
}

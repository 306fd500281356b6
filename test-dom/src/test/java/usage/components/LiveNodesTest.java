package usage.components;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useHost;
import static dev.hookline.element.ElementHooks.usePropSignal;
import static dev.hookline.html.Html.a;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.i;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.live;
import static dev.hookline.html.Html.markup;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.text;
import static dev.hookline.signal.Signals.atom;
import static dev.hookline.signal.Signals.useComputed;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.element.Component;
import dev.hookline.element.Host;
import dev.hookline.element.Prop;
import dev.hookline.function.Interceptor;
import dev.hookline.html.Node;
import dev.hookline.signal.Atom;
import dev.hookline.signal.Signal;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import usage.Pages;

class LiveNodesTest {
  private final AtomicInteger renders = new AtomicInteger();

  private Screen renderCounted(Supplier<Node> view) {
    return render(
        Component.hostless("Counted")
            .render(
                () -> {
                  renders.incrementAndGet();
                  return view.get();
                }));
  }

  @Test
  void aSignalAsAChildOrAnAttributeUpdatesOnlyThatNode() {
    Atom<Integer> count = atom(0);
    try (Screen screen =
        renderCounted(
            () ->
                p(
                        b(count),
                        live(count),
                        live(() -> count.get() > 0 ? i("some") : null),
                        markup("{}", count))
                    .attr("title", count)
                    .attr("hidden", live(() -> count.get() > 1))
                    .style("top", 0)
                    .style("order", count))) {
      assertThat(Pages.markup(screen))
          .isEqualTo("<p style=top: 0; order: 0 title=0><b>'0'</>'0''0'</>");
      count.set(2);
      assertThat(Pages.markup(screen))
          .isEqualTo("<p hidden= style=top: 0; order: 2 title=2><b>'2'</>'2'<i>'some'</>'2'</>");
      assertThat(renders).hasValue(1);
    }
  }

  @Test
  void aSignalControlsAnInput() {
    Atom<String> digits = atom("");
    try (Screen screen =
        renderCounted(
            () ->
                input()
                    .value(digits)
                    .onInput(event -> digits.set(event.value().replaceAll("\\D", ""))))) {
      screen.get(byRole(Role.TEXTBOX)).type("1a2");
      assertThat(screen.get(byRole(Role.TEXTBOX)).value()).isEqualTo("12");
      assertThat(renders).hasValue(1);
    }
  }

  @Test
  void aLiveValueIsHeldToTheSameRulesAsAnyOther() {
    Atom<String> url = atom("/home");
    Screen screen = render(a("x").attr("href", url));
    url.set("javascript:alert(1)");
    assertThatThrownBy(screen::close).hasMessageContaining("javascript");
  }

  @Test
  void aRemovedNodeStopsFollowing() {
    Atom<Integer> count = atom(0);
    Supplier<Integer> counted = () -> count.get() + renders.incrementAndGet();
    try (Screen screen = render(div(p(live(counted)).attr("title", live(counted))))) {
      screen.rerender(div());
      count.set(1);
      assertThat(screen.text()).isEmpty();
      assertThat(renders).hasValue(2);
    }
  }

  @Test
  void aPropReadAsASignalIsUpToDateInTheSameCommit() {
    Prop<Integer> price = Prop.ofInt("price");
    List<String> committed = new ArrayList<>();
    Component total =
        Component.named("x-total")
            .props(price)
            .render(
                () -> {
                  Signal<Integer> net = usePropSignal(price);
                  Host host = useHost();
                  useLayoutEffect(() -> committed.add(host.element().text()));
                  return output(useComputed(deps(), () -> net.get() * 2));
                });
    try (Screen screen = render(total.with(price, 1))) {
      screen.rerender(total.with(price, 4));
      assertThat(committed).containsExactly("2", "8");
    }
  }

  @Test
  void anInterceptorReachesDescendantsAndNoSibling() {
    Component child = Component.hostless("Child").render(() -> text(useState("plain").get()));
    Component wrapper =
        Component.hostless("Wrapper")
            .render(
                () -> {
                  Interceptor.useInterceptor(
                      "useState", call -> call.with(0, "wrapped ").proceed());
                  return child;
                });
    try (Screen screen = render(fragment(wrapper, child))) {
      assertThat(screen.text()).isEqualTo("wrapped plain");
    }
  }
}

package usage.components;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.async.AsyncHooks.useSuspense;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SuspenseTest {
  private static final Prop<String> ID = Prop.ofString("id");

  private final Map<String, CompletableFuture<String>> loads = new HashMap<>();

  private final Component user =
      Component.hostless("User")
          .props(ID)
          .render(
              () -> {
                String id = useProp(ID).get();
                State<Integer> likes = useState(0);
                return button(useFutureValue(deps(id), abort -> load(id)) + likes.get())
                    .onClick(event -> likes.update(n -> n + 1));
              });

  private final Component lazy =
      Component.hostless("Lazy")
          .props(ID)
          .render(
              () -> {
                String id = useProp(ID).get();
                useFuture(deps(id), abort -> load(id));
                return null;
              });

  private static final Prop<Node> CONTENT = Prop.of("content");

  private final List<String> states = new ArrayList<>();
  private final Component watcher =
      Component.hostless("Watcher")
          .props(CONTENT)
          .render(
              () -> {
                String state = useSuspense().getClass().getSimpleName();
                useEffect(deps(state), () -> states.add(state));
                return useProp(CONTENT).get();
              });

  private CompletableFuture<String> load(String id) {
    return loads.computeIfAbsent(id, unused -> new CompletableFuture<>());
  }

  private Node page(String id, Node extra) {
    return div(text("("), suspense(text("…"), text("by "), extra, user.with(ID, id)), text(")"));
  }

  @Test
  void theFallbackStandsInAndTheChildrenKeepTheirState() {
    try (Screen screen = render(page("a", null))) {
      assertThat(screen.text()).isEqualTo("(…)");
      load("a").complete("Ann");
      screen.get(byText("Ann0")).click();
      screen.rerender(page("b", null));
      screen.rerender(page("b", b("dear ")));
      assertThat(screen.text()).isEqualTo("(…)");
      load("b").complete("Bo");
      assertThat(screen.text()).isEqualTo("(by dear Bo1)");
    }
  }

  @Test
  void removingTheSuspendedChildEndsTheFallback() {
    try (Screen screen = render(suspense(text("…"), text("rest"), user.with(ID, "a")))) {
      screen.rerender(suspense(text("…"), text("rest")));
      assertThat(screen.text()).isEqualTo("rest");
    }
  }

  @Test
  void theNearestNodeFallsBackAndASuspendedFallbackGoesToTheNext() {
    try (Screen screen =
        render(
            suspense(
                text("outer"),
                text("["),
                suspense(user.with(ID, "spinner"), user.with(ID, "a")),
                text("]")))) {
      assertThat(screen.text()).isEqualTo("outer");
      load("spinner").complete("inner");
      assertThat(screen.text()).isEqualTo("[inner0]");
      load("a").complete("Ann");
      assertThat(screen.text()).isEqualTo("[Ann0]");
    }
  }

  @Test
  void useSuspenseIsPendingWhileAnyLoadIsThenFailsIfAnyDidAndResets() {
    Function<String, Node> tree =
        second -> watcher.with(CONTENT, fragment(user.with(ID, "a"), lazy.with(ID, second)));
    try (Screen screen = render(tree.apply("b"))) {
      load("b").completeExceptionally(new IOException());
      screen.text();
      assertThat(states).containsExactly("Pending");
      load("a").complete("Ann");
      screen.text();
      screen.rerender(tree.apply("c"));
      load("c").cancel(false);
      screen.text();
      screen.rerender(watcher.with(CONTENT, null));
    }
    assertThat(states).containsExactly("Pending", "Rejected", "Pending", "Aborted", "Fulfilled");
  }

  @Test
  void useSuspenseStopsAtTheNextBoundary() {
    render(watcher.with(CONTENT, watcher.with(CONTENT, lazy.with(ID, "a")))).close();
    assertThat(states).containsExactly("Pending", "Fulfilled");
  }
}

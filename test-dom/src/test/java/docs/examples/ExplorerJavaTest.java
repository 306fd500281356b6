package docs.examples;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.visit;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.TypedComponent;
import dev.hookline.test.HookExplorer;
import dev.hookline.test.dom.Explorer;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.race.Race;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ExplorerJavaTest {
  private static final TypedComponent<Function<String, CompletableFuture<String>>> SEARCH =
      Component.hostless("Search")
          .renderWith(
              search -> {
                State<String> query = useState("");
                String shown =
                    useFuture(deps(query), abort -> search.apply(query.get())).orElse("");
                return div(
                    label(text("Search"), input().onInput(event -> query.set(event.value()))),
                    output("Results").attr("data-query", shown));
              });

  private static Site newShop() {
    return request ->
        request.path().equals("/")
            ? SiteResponse.html("<a href=/out>Sign out</a><a href=/>Home</a>")
            : SiteResponse.of(500);
  }

  @Test
  void theCartFails() {
    assertThatThrownBy(CartExploration::exploreTheCart)
        .hasMessageContaining("it takes 3 steps.")
        .hasMessageContaining("named(\"Take $10 off\")");
  }

  @Test
  void aSite() {
    Explorer.explore(() -> visit(newShop(), "/"))
        .typing("ada@example.com", "open sesame")
        .avoiding(byRole(Role.LINK).named("Sign out"))
        .run();
  }

  @Test
  void calls() {
    Explorer.exploreWithCalls(
            race -> render(SEARCH.with(query -> race.call("search " + query, query))))
        .onceSettled(
            "the results are for the query",
            screen ->
                assertEquals(
                    screen.get(byLabel("Search")).value(),
                    screen.get(byRole(Role.STATUS)).attribute("data-query")))
        .run();
  }

  @Test
  void aBareHook() {
    assertThatThrownBy(
            () -> {
              HookExplorer.explore(() -> renderHook(() -> useState(0)))
                  .action("add", count -> count.update(n -> n + 1))
                  .action("remove", count -> count.update(n -> n - 1))
                  .always("the count is never negative", count -> assertTrue(count.get() >= 0))
                  .run();
            })
        .hasMessageContaining("\"remove\"");
  }

  @Test
  void oneOrderOfCalls() {
    Race race = Race.manual();
    CompletableFuture<String> older = race.call("search a", "results for a");
    CompletableFuture<String> newer = race.call("search ab", "results for ab");
    race.complete("search ab");
    assertEquals(List.of("search a"), race.waiting());
    assertTrue(newer.isDone() && !older.isDone());
  }
}

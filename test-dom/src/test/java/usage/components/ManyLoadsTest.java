package usage.components;

import static dev.hookline.Hooks.deps;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.ul;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.element.TypedComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManyLoadsTest {
  /** Enough that a look at every load after each one would take minutes. */
  private static final int LOADS = 40_000;

  private static final TypedComponent<CompletableFuture<String>> ROW =
      Component.hostless("Row").renderWith(load -> li(text(useFutureValue(deps(), abort -> load))));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFallbackStaysUntilTheLastOfManyLoadsHasFinished(boolean backwards) {
    List<CompletableFuture<String>> loads =
        new ArrayList<>(Stream.generate(CompletableFuture<String>::new).limit(LOADS).toList());
    try (var screen = render(suspense(p("Loading"), ul(each(loads, ROW::with))))) {
      if (backwards) {
        Collections.reverse(loads);
      }
      for (var load : loads) {
        assertThat(screen.isSuspended()).isTrue();
        load.complete("x");
      }
      assertThat(screen.isSuspended()).isFalse();
      assertThat(screen.getAll(byCss("li"))).hasSize(LOADS);
    }
  }
}

package usage.components;

import static dev.hookline.Hooks.deps;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.live;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.ul;
import static dev.hookline.signal.Signals.atom;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.render;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.element.TypedComponent;
import dev.hookline.html.Node;
import dev.hookline.signal.Atom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManyLoadsTest {
  /** Enough that a look at every load after each one would take many seconds. */
  private static final int LOADS = 20_000;

  private static final TypedComponent<CompletableFuture<String>> ROW =
      Component.hostless("Row").renderWith(load -> li(text(useFutureValue(deps(), abort -> load))));

  @Test
  void rowsThatLoadInAnyOrderEndUpInTheirOwn() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<CompletableFuture<String>> loads =
          Stream.generate(CompletableFuture<String>::new).limit(12).toList();
      List<Integer> shown = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
      List<Integer> finishing = new ArrayList<>(shown);
      Collections.shuffle(finishing, random);
      Atom<List<Integer>> order = atom(List.copyOf(shown));
      Node rows = live(() -> each(order.get(), i -> ROW.with(loads.get(i)).key(i)));
      try (var screen = render(ul(li("<"), rows, li(">")))) {
        for (int next : finishing) {
          loads.get(next).complete(next + " ");
          if (random.nextBoolean()) {
            // The move and the load then come in one commit.
            Collections.swap(shown, random.nextInt(12), random.nextInt(12));
            order.set(List.copyOf(shown));
          }
          String loaded = shown.stream().map(i -> loads.get(i).getNow("")).collect(joining());
          assertThat(screen.text()).as("seed %d", seed).isEqualTo("<" + loaded + ">");
        }
      }
    }
  }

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

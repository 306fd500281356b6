package usage.components;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.span;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.render;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.html.Tag;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import usage.Pages;

class PatchPropertyTest {
  private static final Prop<Node> CONTENT = Prop.of("content");
  private static final Prop<Node> DETOUR = Prop.of("detour");

  private static final Component INLINE =
      Component.hostless("Inline").props(CONTENT).render(() -> useProp(CONTENT).get());
  private static final Component BOX =
      Component.named("x-box").props(CONTENT).render(() -> useProp(CONTENT).get());

  /** Its child sets its state in the middle of a render, so one commit covers two trees. */
  private static final Component TWICE =
      Component.hostless("Twice")
          .props(CONTENT, DETOUR)
          .render(
              () -> {
                Node content = useProp(CONTENT).get();
                State<Node> reached = useState(null);
                return fragment(
                    content.equals(reached.get()) ? content : useProp(DETOUR).get(),
                    PatchPropertyTest.REPORTER.with(
                        PatchPropertyTest.ON_RENDER, () -> reached.set(content)));
              });

  private static final Prop<Runnable> ON_RENDER = Prop.of("onRender");
  private static final Component REPORTER =
      Component.hostless("Reporter")
          .props(ON_RENDER)
          .render(
              () -> {
                useProp(ON_RENDER).get().run();
                return null;
              });

  @Test
  void anySequenceOfTreesEndsInTheSameDomAsAFreshRender() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      try (Screen patched = render(fragment())) {
        for (int step = 0; step < 8; step++) {
          Node tree = fragment(siblings(random, 3));
          patched.rerender(tree);
          try (Screen fresh = render(tree)) {
            assertEquals(
                Pages.markup(fresh), Pages.markup(patched), "seed " + seed + ", step " + step);
          }
        }
      }
    }
  }

  private static Node[] siblings(Random random, int depth) {
    List<Integer> keys = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
    Collections.shuffle(keys, random);
    return keys.stream()
        .limit(depth == 0 ? 0 : random.nextInt(6))
        .map(key -> node(random, key, depth - 1))
        .toArray(Node[]::new);
  }

  /** A key mostly keeps its kind, so that nodes are moved and not only replaced. */
  private static Node node(Random random, int key, int depth) {
    return switch (random.nextInt(3) == 0 ? random.nextInt(10) : key) {
      case 0, 1 -> decorate(random, div(siblings(random, depth))).key(key);
      case 2 -> fragment(siblings(random, depth)).key(key);
      case 3 -> INLINE.with(CONTENT, fragment(siblings(random, depth))).key(key);
      case 4 ->
          decorate(random, BOX.with(CONTENT, fragment(siblings(random, depth))))
              .children(siblings(random, depth))
              .key(key);
      case 5 ->
          TWICE
              .with(CONTENT, fragment(siblings(random, depth)))
              .with(DETOUR, fragment(siblings(random, depth)))
              .key(key);
      case 6 -> decorate(random, span(siblings(random, depth)));
      case 7 -> fragment(siblings(random, depth));
      case 8 -> text("t" + random.nextInt(3));
      default -> null;
    };
  }

  private static <T extends Tag<T>> T decorate(Random random, T node) {
    T decorated = node;
    for (int i = random.nextInt(3); i > 0; i--) {
      decorated =
          decorated.attr("a" + random.nextInt(3), random.nextBoolean() ? random.nextInt(2) : null);
    }
    return decorated;
  }
}

package usage.components;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useErrorBoundary;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.ComponentBuilder;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CleanupPropertyTest {
  private static final Prop<Integer> DEPTH = Prop.ofInt("depth");
  private static final Prop<Integer> VERSION = Prop.ofInt("version");

  private static final class Planned extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  @Test
  void everyEffectThatRanIsCleanedUpExactlyOnceWhateverThrows() {
    int throwsSeen = 0;
    for (int seed = 0; seed < 1_000; seed++) {
      Run run = new Run(seed);
      run.play();
      assertThat(run.cleanups).as("seed %d", seed).allMatch(count -> count.get() == 1);
      throwsSeen += run.thrown;
    }
    assertThat(throwsSeen).isGreaterThan(1_000);
  }

  private static final class Run {
    final List<AtomicInteger> cleanups = new ArrayList<>();
    final List<Runnable> pokes = new ArrayList<>();
    final List<Component> kinds = new ArrayList<>();
    final Random random;
    int thrown;

    Run(int seed) {
      random = new Random(seed);
      for (boolean guarded : List.of(true, false)) {
        for (ComponentBuilder kind :
            List.of(
                Component.hostless("Part"),
                Component.named("x-part"),
                Component.named("x-shade").shadow())) {
          kinds.add(kind.props(DEPTH, VERSION).render(() -> usePart(guarded)));
        }
      }
    }

    void play() {
      Component top = kinds.get(random.nextInt(kinds.size())).with(DEPTH, 3);
      try (Screen screen = render(top.with(VERSION, 0))) {
        for (int step = 1; step < 8; step++) {
          for (int i = 0; i < 3; i++) {
            pokes.get(random.nextInt(pokes.size())).run();
          }
          screen.rerender(top.with(VERSION, step / 2));
        }
      } catch (Planned ended) {
        assertThat(thrown).isPositive();
      }
    }

    private Node usePart(boolean guarded) {
      State<Integer> count = useState(0);
      if (guarded) {
        pokes.add(useErrorBoundary()::reset);
      }
      pokes.add(
          () ->
              count.update(
                  n -> {
                    sometimesThrow();
                    return n + 1;
                  }));
      int version = useProp(VERSION).get() + count.get();
      useInsertionEffect(deps(version), this::effect);
      useLayoutEffect(deps(version / 2), this::effect);
      sometimesThrow();
      useEffect(deps(version), this::effect);
      int depth = useProp(DEPTH).get();
      List<Integer> keys = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
      Collections.shuffle(keys, new Random(31L * version + depth));
      return div(
          each(
              keys.subList(0, depth),
              key -> kinds.get(key).key(key).with(DEPTH, depth - 1).with(VERSION, version / 2)));
    }

    private void effect() {
      AtomicInteger count = new AtomicInteger();
      cleanups.add(count);
      onCleanup(
          () -> {
            count.incrementAndGet();
            sometimesThrow();
          });
      sometimesThrow();
    }

    private void sometimesThrow() {
      if (random.nextInt(120) == 0) {
        thrown++;
        throw new Planned();
      }
    }
  }
}

package docs.examples;

import static dev.hookline.html.Html.*;
import static dev.hookline.signal.Signals.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.signal.Atom;
import dev.hookline.signal.Signal;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class TotalTest {
  @Test
  void theTextFollowsTheSignal() {
    Atom<Integer> lamps = atom(1); // a signal that you can set
    Signal<Integer> total = computed(() -> 25 * lamps.get()); // one that follows it
    try (Screen screen = render(output(total))) {
      lamps.set(2);
      assertEquals("50", screen.text());
    }
  }
}

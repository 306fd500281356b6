package docs.examples;

import static dev.hookline.Hooks.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.Ref;
import dev.hookline.function.Hooked;
import org.junit.jupiter.api.Test;

class RunningTotalTest {
  static int useTotal(int amount) {
    Ref<Integer> sum = useRef(0);
    sum.set(sum.get() + amount);
    return sum.get();
  }

  @Test
  void remembersBetweenCalls() {
    try (Hooked<Integer, Integer> total = Hooked.of(RunningTotalTest::useTotal)) {
      assertEquals(2, total.apply(2));
      assertEquals(5, total.apply(3));
    }
  }
}

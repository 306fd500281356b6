package docs.start;

import static dev.hookline.Hooks.useState;

import dev.hookline.State;

public record Quantity(int value, boolean isFull, Runnable add) {
  public static Quantity useQuantity(int max) {
    State<Integer> count = useState(1);
    Runnable add = () -> count.update(n -> Math.min(n + 1, max));
    return new Quantity(count.get(), count.get() >= max, add);
  }
}

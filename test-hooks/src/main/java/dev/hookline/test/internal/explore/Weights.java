package dev.hookline.test.internal.explore;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Draws by weight. */
public final class Weights {
  private Weights() {}

  /** One of {@code items}, which must not be empty, each as likely as its share of the weight. */
  public static <T> T pick(List<T> items, ToDoubleFunction<T> weight, RandomGenerator random) {
    T picked = items.get(0);
    double total = 0;
    for (T item : items) {
      double own = weight.applyAsDouble(item);
      total += own;
      if (random.nextDouble() * total < own) {
        picked = item;
      }
    }
    return picked;
  }

  /** One of {@code items}, each as likely as any other. */
  public static <T> T any(List<T> items, RandomGenerator random) {
    return items.get(random.nextInt(items.size()));
  }
}

package dev.hookline.test.internal;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives a harness in another package its driver. A protected method of {@code Harness} would do the
 * same, but would show an internal type in the public API.
 */
public final class Drivers {
  private static volatile @Nullable Function<AutoCloseable, Driver> reader;

  private Drivers() {}

  /** Called by {@code Harness} as it is loaded, and so before any harness exists. */
  public static void readWith(Function<AutoCloseable, Driver> driverOfHarness) {
    reader = driverOfHarness;
  }

  public static Driver of(AutoCloseable harness) {
    return Objects.requireNonNull(reader).apply(harness);
  }
}

package dev.hookline.internal.node;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A node, or a text, that follows the signals which its supplier reads. */
public class LiveSpec extends NodeSpec {
  public final Supplier<? extends @Nullable Object> supplier;

  public LiveSpec(Supplier<? extends @Nullable Object> supplier) {
    super(null);
    this.supplier = Objects.requireNonNull(supplier, "supplier");
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof LiveSpec spec && supplier.equals(spec.supplier);
  }

  @Override
  public final int hashCode() {
    return supplier.hashCode();
  }

  @Override
  public final String toString() {
    return "live(...)";
  }
}

package dev.hookline;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that a hook depends on, from {@link Hooks#deps()}. They compare with equals. */
public final class Deps {
  static final Deps NONE = new Deps(new Object[0]);

  private final @Nullable Object[] values;

  /** Takes the array over. */
  Deps(@Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Snapshot<?> snapshot) {
        values[i] = snapshot.get();
      }
    }
    this.values = values;
  }

  /** The values in order, each state replaced by its value, as for an interceptor to log. */
  public List<@Nullable Object> values() {
    return Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(values));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Deps deps && Arrays.equals(values, deps.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    String list = Arrays.toString(values);
    return "deps(" + list.substring(1, list.length() - 1) + ")";
  }
}

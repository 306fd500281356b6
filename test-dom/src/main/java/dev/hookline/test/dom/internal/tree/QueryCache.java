package dev.hookline.test.dom.internal.tree;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What walks of a page have found, kept until its tree, an attribute or its styles change. Nothing
 * here may depend on other text, or on state such as the focus or a control's value.
 */
public final class QueryCache {
  /** Names one result. Equal keys must stand for equal results. */
  public interface Key<T> {}

  private @Nullable Map<Key<?>, Object> kept;

  QueryCache() {}

  /** What is kept under the key, or else what {@code walk} finds, which may ask for others. */
  public <T> T get(Key<T> key, Supplier<T> walk) {
    @SuppressWarnings("unchecked") // Only this method stores, and it matches value to key.
    T found = kept == null ? null : (T) kept.get(key);
    if (found == null) {
      found = walk.get();
      if (kept == null) {
        kept = new HashMap<>();
      }
      kept.put(key, found);
    }
    return found;
  }

  /** Drops a result that turned out to depend on more than the markup. */
  public void forget(Key<?> key) {
    if (kept != null) {
      kept.remove(key);
    }
  }

  void forgetAll() {
    kept = null;
  }
}

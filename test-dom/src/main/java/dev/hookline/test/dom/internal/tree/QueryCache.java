package dev.hookline.test.dom.internal.tree;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What walks of a page have found, kept until its tree, an attribute or its styles change. Other
 * changes, to text, a property or a control's state, are edits, and most results outlive them.
 */
public final class QueryCache {
  /** Names one result. Equal keys must stand for equal results. */
  public interface Key<T> {}

  private final Results untilMarkupChanges = new Results();
  private final Results untilEdit = new Results();
  private long edits;

  QueryCache() {}

  /** What is kept under the key, or else what {@code walk} finds, which may ask for others. */
  public <T> T get(Key<T> key, Supplier<T> walk) {
    return untilMarkupChanges.get(key, walk);
  }

  /** As {@link #get}, for a result that an edit can change. */
  public <T> T getUntilEdit(Key<T> key, Supplier<T> walk) {
    return untilEdit.get(key, walk);
  }

  /** Drops a result that turned out to depend on more than the markup. */
  public void forget(Key<?> key) {
    if (untilMarkupChanges.kept != null) {
      untilMarkupChanges.kept.remove(key);
    }
  }

  void noteEdit() {
    edits++;
    untilEdit.kept = null;
  }

  /** How many edits there have been. */
  public long edits() {
    return edits;
  }

  void forgetAll() {
    untilMarkupChanges.kept = null;
    untilEdit.kept = null;
  }

  private static final class Results {
    private @Nullable Map<Key<?>, Object> kept;

    <T> T get(Key<T> key, Supplier<T> walk) {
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
  }
}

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
  /** Names one kind of result, such as the options of a select. Keep it in a constant. */
  @SuppressWarnings("UnusedTypeParameter") // It gives the result its type.
  public static final class Key<T> {}

  private final Results untilMarkupChanges = new Results();
  private final Results untilEdit = new Results();
  private long edits;

  QueryCache() {}

  /**
   * The result of this kind for the subject, or else what {@code walk} finds, which may ask for
   * others. Equal subjects must have equal results.
   */
  public <T> T get(Key<T> key, @Nullable Object subject, Supplier<T> walk) {
    return untilMarkupChanges.get(key, subject, walk);
  }

  /** As {@link #get}, for a result that an edit can change. */
  public <T> T getUntilEdit(Key<T> key, Object subject, Supplier<T> walk) {
    return untilEdit.get(key, subject, walk);
  }

  /** Drops a result that turned out to depend on more than the markup. */
  public void forget(Key<?> key, Object subject) {
    untilMarkupChanges.of(key).remove(subject);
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
    private @Nullable Map<Key<?>, Map<@Nullable Object, Object>> kept;

    <T> T get(Key<T> key, @Nullable Object subject, Supplier<T> walk) {
      @SuppressWarnings("unchecked") // Only this method stores, and it matches value to key.
      T found = (T) of(key).get(subject);
      if (found == null) {
        found = walk.get();
        of(key).put(subject, found);
      }
      return found;
    }

    Map<@Nullable Object, Object> of(Key<?> key) {
      if (kept == null) {
        kept = new HashMap<>();
      }
      return kept.computeIfAbsent(key, unused -> new HashMap<>());
    }
  }
}

package dev.hookline.test.dom.internal.style.sheet;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cache for any number of threads, which drops what was used longest ago once the sizes of its
 * values exceed a capacity. Threads that want the same value wait for one of them to make it.
 */
public final class SizedCache<K, V> {
  /** Added to each size, so that many tiny values are bounded too. */
  private static final int OVERHEAD = 2_000;

  private static final class Slot<V> {
    private final long size;
    private @Nullable V value;

    Slot(long size) {
      this.size = size;
    }

    synchronized V fill(Supplier<V> make) {
      if (value == null) {
        value = make.get();
      }
      return value;
    }
  }

  private final Map<K, Slot<V>> slots = new LinkedHashMap<>();
  private final long capacity;
  private long total;

  public SizedCache(long capacity) {
    this.capacity = capacity;
  }

  /** The key's value, made now if there is none. If making it throws, the next call tries again. */
  public V get(K key, long size, Supplier<V> make) {
    return size + OVERHEAD > capacity ? make.get() : slot(key, size + OVERHEAD).fill(make);
  }

  private synchronized Slot<V> slot(K key, long size) {
    // The newest key is kept, since it is likely to come again and then compares by identity.
    Slot<V> slot = slots.remove(key);
    if (slot == null) {
      slot = new Slot<>(size);
      total += size;
    }
    slots.put(key, slot);
    for (Iterator<Slot<V>> oldest = slots.values().iterator(); total > capacity; ) {
      total -= oldest.next().size;
      oldest.remove();
    }
    return slot;
  }
}

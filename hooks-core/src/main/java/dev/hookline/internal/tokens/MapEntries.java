package dev.hookline.internal.tokens;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Reads entries from nested maps. */
final class MapEntries {
  static final Place PLACE = new Place("token map", 0);

  private final TokenLimits limits = new TokenLimits();

  private MapEntries() {}

  static List<TokenEntry> read(Map<?, ?> map) {
    return new MapEntries().group(map, 1);
  }

  private List<TokenEntry> group(Map<?, ?> map, int depth) {
    List<TokenEntry> entries = new ArrayList<>();
    map.forEach((key, value) -> entries.add(entry(String.valueOf(key), value, depth)));
    // Map.of has another order in each JVM, and a server and its client must write the same CSS.
    if (!(map instanceof LinkedHashMap || map instanceof SortedMap)) {
      entries.sort(Comparator.comparing(TokenEntry::key));
    }
    return entries;
  }

  private TokenEntry entry(String key, @Nullable Object value, int depth) {
    TokenLimits.checkDepth(depth, PLACE);
    limits.countPart(PLACE);
    if (value instanceof Map<?, ?> group) {
      return TokenEntry.group(key, PLACE, group(group, depth + 1));
    }
    List<TokenEntry> items = new ArrayList<>();
    if (value instanceof Iterable<?> list) {
      list.forEach(item -> items.add(entry(String.valueOf(items.size()), item, depth + 1)));
      return TokenEntry.list(key, PLACE, items);
    }
    if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        items.add(entry(String.valueOf(i), Array.get(value, i), depth + 1));
      }
      return TokenEntry.list(key, PLACE, items);
    }
    return TokenEntry.value(key, PLACE, Objects.toString(value, ""));
  }
}

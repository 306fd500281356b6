package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.Declared;
import dev.hookline.test.dom.internal.style.selector.Selector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One sheet's declarations of one property, filed so that an element is tested against few of them.
 * Never changed once made.
 */
final class RuleIndex {
  /** A declaration under one of its rule's selectors. */
  record Entry(Selector selector, Declared declared) {}

  /** No element has this key. It stands for all of them. */
  static final String ANY = "";

  /** By pseudo-element, and then by one key of the selector. */
  private final Map<String, Map<String, List<Entry>>> entries = new HashMap<>();

  RuleIndex(List<Declared> declarations) {
    List<Entry> all = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Declared declared : declarations) {
      for (Selector selector : declared.selectors().selectors()) {
        all.add(new Entry(selector, declared));
        selector.keys().forEach(key -> uses.merge(key, 1, Integer::sum));
      }
    }
    Comparator<String> byUses = Comparator.comparing(key -> uses.getOrDefault(key, 0));
    for (Entry entry : all) {
      List<String> keys = entry.selector.keys();
      entries
          .computeIfAbsent(entry.selector.pseudoElement(), absent -> new HashMap<>())
          .computeIfAbsent(
              keys.isEmpty() ? ANY : Collections.min(keys, byUses), absent -> new ArrayList<>())
          .add(entry);
    }
  }

  /** The entries by key for a pseudo-element, or for the element itself if that is empty. */
  @Nullable Map<String, List<Entry>> byKey(String pseudoElement) {
    return entries.get(pseudoElement);
  }
}

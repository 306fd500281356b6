package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The names by which rules are indexed: ids, classes, attributes' names and tags. A selector can
 * only match an element that has all of its keys. The kinds are not told apart, since a class that
 * is spelt like a tag only costs a test that fails.
 */
public final class SelectorKeys {
  private SelectorKeys() {}

  /** The keys that an element has. */
  public static List<String> of(TreeElement element) {
    List<String> keys = new ArrayList<>();
    keys.add(caseless(element.tag()));
    element.forEachAttribute(
        (name, value) -> {
          keys.add(caseless(name));
          if (name.equalsIgnoreCase("id")) {
            keys.add(value);
          } else if (name.equalsIgnoreCase("class")) {
            addWords(value, keys);
          }
        });
    return keys;
  }

  /** The key of a tag or of an attribute's name. */
  static String caseless(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static void addWords(String text, List<String> words) {
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || text.charAt(at) <= ' ') {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
  }

  /** Two bits for each key. A set of keys that lacks one of the bits lacks one of the keys. */
  public static long bits(List<String> keys) {
    long bits = 0;
    for (String key : keys) {
      int hash = key.hashCode() * 0x9E3779B9;
      bits |= (1L << (hash >>> 26)) | (1L << (hash >>> 20));
    }
    return bits;
  }
}

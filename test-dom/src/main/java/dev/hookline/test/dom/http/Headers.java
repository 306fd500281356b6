package dev.hookline.test.dom.http;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headers of a request or response, by names whose case does not matter. Immutable. */
final class Headers {
  static final Headers NONE = new Headers(new TreeMap<>(String.CASE_INSENSITIVE_ORDER));

  private static final Pattern TOKEN = Pattern.compile("[-!#$%&'*+.^_`|~0-9A-Za-z]+");

  private final SortedMap<String, List<String>> values;

  private Headers(SortedMap<String, List<String>> values) {
    this.values = values;
  }

  /** Whether HTTP allows this as a method or as a header's name. */
  static boolean isToken(String text) {
    return TOKEN.matcher(text).matches();
  }

  @Nullable String first(String name) {
    List<String> found = all(name);
    return found.isEmpty() ? null : found.get(0);
  }

  List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  Map<String, List<String>> asMap() {
    return Collections.unmodifiableMap(values);
  }

  Headers adding(String name, String value) {
    if (!isToken(name)) {
      throw new IllegalArgumentException("\"" + name + "\" is not a valid name for a header.");
    }
    if (value.chars().anyMatch(c -> c == '\r' || c == '\n' || c == 0)) {
      throw new IllegalArgumentException(
          "The value of the header " + name + " has a line break or a null character.");
    }
    List<String> more = new ArrayList<>(all(name));
    more.add(value);
    SortedMap<String, List<String>> copy = new TreeMap<>(values);
    copy.put(name, List.copyOf(more));
    return new Headers(copy);
  }

  Headers without(String name) {
    SortedMap<String, List<String>> copy = new TreeMap<>(values);
    copy.remove(name);
    return new Headers(copy);
  }
}

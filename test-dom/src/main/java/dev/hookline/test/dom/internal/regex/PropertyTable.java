package dev.hookline.test.dom.internal.regex;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Unicode's binary properties that JDK 17 lacks. The table is read when one is first asked for. */
final class PropertyTable {
  private static final List<String> LINES = read();

  private PropertyTable() {}

  static IntPredicate get(String name) {
    return Objects.requireNonNull(find(name), name);
  }

  static @Nullable IntPredicate find(String name) {
    for (String line : LINES) {
      int colon = line.indexOf(':');
      if (List.of(line.substring(0, colon).split(" ", -1)).contains(name)) {
        return between(line.substring(colon + 1).split(" ", -1));
      }
    }
    return null;
  }

  /** The gaps, in base 36, lie between the code points at which the property turns on and off. */
  private static IntPredicate between(String[] gaps) {
    int[] edges = Arrays.stream(gaps).mapToInt(gap -> Integer.parseInt(gap, 36)).toArray();
    for (int i = 1; i < edges.length; i++) {
      edges[i] += edges[i - 1];
    }
    return c -> {
      int found = Arrays.binarySearch(edges, c);
      int edgesPassed = found >= 0 ? found + 1 : -found - 1;
      return edgesPassed % 2 == 1;
    };
  }

  private static List<String> read() {
    try (InputStream table = PropertyTable.class.getResourceAsStream("properties.txt")) {
      return new String(Objects.requireNonNull(table).readAllBytes(), US_ASCII)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}

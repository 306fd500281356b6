package dev.hookline.test.dom.internal.audit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The languages of IANA's subtag registry. The JDK's own list has only the two-letter ones. */
final class LanguageTags {
  /** For two letters, each letter that may follow them, and a dot if they are a subtag alone. */
  private static final Map<String, String> ENDINGS = read();

  private LanguageTags() {}

  /** Whether the tag's first part is a language. The rest need not be valid. */
  static boolean isKnown(String tag) {
    String primary = tag.split("-", -1)[0];
    if (!primary.matches("[a-zA-Z]{2,3}")) {
      return false;
    }
    String subtag = primary.toLowerCase(Locale.ROOT) + ".";
    return ENDINGS.getOrDefault(subtag.substring(0, 2), "").indexOf(subtag.charAt(2)) >= 0;
  }

  private static Map<String, String> read() {
    try (InputStream file = LanguageTags.class.getResourceAsStream("languages.txt")) {
      return new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .collect(Collectors.toMap(line -> line.substring(0, 2), line -> line.substring(3)));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}

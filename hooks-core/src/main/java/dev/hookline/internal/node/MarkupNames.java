package dev.hookline.internal.node;

import java.util.Set;

/** Refuses tag and attribute names that markup could not carry. */
public final class MarkupNames {
  /** Hyphenated names that SVG and MathML already use. */
  private static final Set<String> RESERVED =
      Set.of(
          "annotation-xml",
          "color-profile",
          "font-face",
          "font-face-src",
          "font-face-uri",
          "font-face-format",
          "font-face-name",
          "missing-glyph");

  private MarkupNames() {}

  /** A prefix is part of the name, as in {@code sodipodi:namedview}: HTML gives it no meaning. */
  public static String tag(String name) {
    if (!isName(name, "-_.:") || !isAsciiLetter(name.charAt(0))) {
      throw new IllegalArgumentException(
          '"' + name + "\" is not a tag name: use a letter, then letters, digits or - _ . : only.");
    }
    return name;
  }

  public static String customTag(String name) {
    if (!isName(name, "-_.")
        || !isAsciiLetter(name.charAt(0))
        || name.indexOf('-') < 0
        || name.chars().anyMatch(c -> c >= 'A' && c <= 'Z')
        || RESERVED.contains(name)) {
      throw new IllegalArgumentException(
          '"'
              + name
              + "\" cannot name a component's element: use lower case, a letter first and a hyphen,"
              + " as in \"star-rating\". Component.hostless takes any name.");
    }
    return name;
  }

  public static String attribute(String name) {
    if (!isName(name, "-_.:@")) {
      throw new IllegalArgumentException(
          '"' + name + "\" is not an attribute name: use letters, digits or - _ . : @ only.");
    }
    return name;
  }

  private static boolean isName(String name, String punctuation) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!Character.isLetterOrDigit(c) && punctuation.indexOf(c) < 0) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static boolean isAsciiLetter(char c) {
    return c < 128 && Character.isLetter(c);
  }
}

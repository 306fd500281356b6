package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssNode.Declaration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** What the cascade knows about single properties. */
final class CssProperties {
  private static final Set<String> WIDE_KEYWORDS =
      words("inherit initial unset revert revert-layer");
  private static final Set<String> VISIBILITIES = words("visible hidden collapse");
  private static final Set<String> DISPLAYS =
      words(
          """
          none contents block inline flow flow-root flex grid table ruby math list-item inline-block
          inline-flex inline-grid inline-table table-caption table-cell table-column table-row
          table-column-group table-footer-group table-header-group table-row-group ruby-text
          -webkit-box -webkit-inline-box -webkit-flex -webkit-inline-flex""");
  private static final Set<String> INHERITED =
      words(
          """
          accent-color border-collapse border-spacing caption-side caret-color color color-scheme
          cursor direction empty-cells fill hyphens letter-spacing line-height overflow-wrap
          pointer-events quotes stroke stroke-width tab-size text-align text-indent text-shadow
          text-transform text-wrap visibility white-space word-break word-spacing writing-mode""");

  private CssProperties() {}

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }

  static boolean isCustom(String property) {
    return property.startsWith("--");
  }

  /** The name in lower case, unless it is a custom property's. */
  static String canonical(String property) {
    return isCustom(property) ? property : property.toLowerCase(Locale.ROOT);
  }

  static boolean isInherited(String property) {
    return isCustom(property)
        || INHERITED.contains(property)
        || property.startsWith("font")
        || property.startsWith("list-style");
  }

  /** The initial value, for the properties that decide what is seen; else empty. */
  static String initial(String property) {
    return property.equals("display") ? "inline" : property.equals("visibility") ? "visible" : "";
  }

  /** Whether the value is checked against a list of keywords, and read in lower case. */
  static boolean takesKeywords(String property) {
    return property.equals("display") || property.equals("visibility");
  }

  /** Whether a browser would keep the declaration, as far as we can tell. */
  static boolean isValid(Declaration declaration) {
    return Variables.areUsedIn(declaration.value())
        || accepts(canonical(declaration.name()), declaration.value());
  }

  static boolean accepts(String property, String value) {
    if (!takesKeywords(property)) {
      return true;
    }
    String text = value.toLowerCase(Locale.ROOT);
    return WIDE_KEYWORDS.contains(text)
        || (property.equals("display")
            ? DISPLAYS.containsAll(Arrays.asList(text.split("\\s+")))
            : VISIBILITIES.contains(text));
  }
}

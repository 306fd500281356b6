package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssNode.Declaration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the cascade knows about single properties. */
final class CssProperties {
  private static final Set<String> WIDE_KEYWORDS =
      words("inherit initial unset revert revert-layer");
  private static final Set<String> VISIBILITIES = words("visible hidden collapse");
  private static final Set<String> CONTENT_VISIBILITIES = words("visible hidden auto");
  private static final Set<String> CONTAINER_TYPES =
      words("normal size inline-size scroll-state anchored");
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
    return !keywords(property).isEmpty();
  }

  private static Set<String> keywords(String property) {
    return switch (property) {
      case "display" -> DISPLAYS;
      case "visibility" -> VISIBILITIES;
      case "content-visibility" -> CONTENT_VISIBILITIES;
      case "container-type" -> CONTAINER_TYPES;
      default -> Set.of();
    };
  }

  /** The declaration, and after it those that it stands for if it is {@code container}. */
  static List<Declaration> withLonghands(Declaration declaration) {
    if (!declaration.name().equalsIgnoreCase("container")) {
      return List.of(declaration);
    }
    String value = declaration.value();
    String[] sides = value.split("/", 2);
    boolean whole =
        Variables.areUsedIn(value) || WIDE_KEYWORDS.contains(value.toLowerCase(Locale.ROOT));
    String type = sides.length == 2 ? sides[1].strip() : whole ? value : "normal";
    return List.of(
        declaration,
        new Declaration(
            "container-name", sides[0].strip(), declaration.important(), declaration.line()),
        new Declaration("container-type", type, declaration.important(), declaration.line()));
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
    if (property.equals("container-type")) {
      text =
          text.substring(text.indexOf('/') + 1).strip(); // A variable may hold the whole shorthand.
    }
    return WIDE_KEYWORDS.contains(text)
        || (property.endsWith("visibility")
            ? keywords(property).contains(text)
            : keywords(property).containsAll(Arrays.asList(text.split("\\s+"))));
  }
}

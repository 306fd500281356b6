package dev.hookline.test.dom.internal.style;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Arrays;
import java.util.Locale;

/** Which of the elements and texts in an SVG image are drawn where they stand. */
final class SvgRendering {
  private SvgRendering() {}

  /**
   * Whether an SVG element draws this child. Definitions, descriptions and metadata are not drawn.
   */
  static boolean draws(TreeElement parent, TreeElement child) {
    if (tag(parent).equals("foreignobject")) {
      return true;
    }
    if (holdsText(parent)) {
      return switch (tag(child)) {
        case "a", "textpath", "tspan" -> true;
        default -> false;
      };
    }
    return switch (tag(parent)) {
      case "a", "g", "svg" -> isGraphic(child);
      case "switch" ->
          child.equals(
              parent.childElements().stream()
                  .filter(choice -> isGraphic(choice) && meetsConditions(choice))
                  .findFirst()
                  .orElse(null));
      default -> false;
    };
  }

  /** Whether text that stands directly in the element is drawn. */
  static boolean holdsText(TreeElement element) {
    return switch (tag(element)) {
      case "foreignobject", "text", "textpath", "tspan" -> true;
      case "a" -> element.ancestor("text") != null;
      default -> false;
    };
  }

  /** Whether the element's conditions hold for a reader of English. */
  static boolean meetsConditions(TreeElement element) {
    String languages = element.attribute("systemLanguage");
    String extensions = element.attribute("requiredExtensions");
    return (languages == null
            || Arrays.stream(languages.split(","))
                .anyMatch(one -> one.strip().matches("(?i)en(-.*)?")))
        && (extensions == null
            || extensions.equals("http://www.w3.org/1999/xhtml")
            || extensions.equals("http://www.w3.org/1998/Math/MathML"));
  }

  private static boolean isGraphic(TreeElement element) {
    return switch (tag(element)) {
      case "a", "foreignobject", "g", "image", "svg", "switch", "text", "use" -> true;
      case "circle", "ellipse", "line", "path", "polygon", "polyline", "rect" -> true;
      default -> false;
    };
  }

  private static String tag(TreeElement element) {
    return element.tag().toLowerCase(Locale.ROOT);
  }
}

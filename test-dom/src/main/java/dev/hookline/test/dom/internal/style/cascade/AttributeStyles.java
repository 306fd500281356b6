package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The styles that an element has from its markup, which any declaration overrides. */
final class AttributeStyles {
  private AttributeStyles() {}

  static Map<String, String> of(TreeElement element) {
    if (element.isSvg()) {
      return presentationAttributes(element);
    } else if (element.attributeIs("hidden", "until-found")) {
      return Map.of("content-visibility", "hidden");
    }
    return element.is("mphantom") ? Map.of("visibility", "hidden") : Map.of();
  }

  private static Map<String, String> presentationAttributes(TreeElement element) {
    Map<String, String> styles = new HashMap<>();
    element
        .attributes()
        .forEach(
            (name, value) -> {
              if (isPresentational(name) && CssProperties.accepts(name, value.strip())) {
                styles.put(name, value.strip());
              }
            });
    return styles;
  }

  private static boolean isPresentational(String attribute) {
    return switch (attribute) {
      case "color", "cursor", "direction", "display", "opacity", "overflow", "visibility" -> true;
      case "letter-spacing", "pointer-events", "text-anchor", "text-decoration" -> true;
      default -> Stream.of("fill", "stroke", "font-", "stop-").anyMatch(attribute::startsWith);
    };
  }
}

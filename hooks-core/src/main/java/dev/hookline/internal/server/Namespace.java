package dev.hookline.internal.server;

import java.util.Locale;
import java.util.Set;

/** Which language an HTML parser takes an element to be in. That decides how it reads the rest. */
enum Namespace {
  HTML,
  SVG,
  MATHML;

  /** These are HTML wherever they stand. */
  private static final Set<String> ALWAYS_HTML =
      Set.of(
          "b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var"
              .split(" "));

  /** That of {@code child}, if {@code parent} is in this one. */
  Namespace ofChild(ServerNode parent, ServerNode child) {
    if (!readsAsHtml(parent, child) && !ALWAYS_HTML.contains(child.name)) {
      return this;
    }
    return switch (child.name) {
      case "svg" -> SVG;
      case "math" -> MATHML;
      default -> HTML;
    };
  }

  /** Besides HTML's own elements, this is so in what the standard calls integration points. */
  private boolean readsAsHtml(ServerNode parent, ServerNode child) {
    return switch (this) {
      case HTML -> true;
      case SVG ->
          switch (parent.name) {
            case "desc", "foreignobject", "title" -> true;
            default -> false;
          };
      case MATHML ->
          switch (parent.name) {
            case "mi", "mn", "mo", "ms", "mtext" ->
                !child.name.equals("mglyph") && !child.name.equals("malignmark");
            case "annotation-xml" -> child.name.equals("svg") || isEncodedAsHtml(parent);
            default -> false;
          };
    };
  }

  private static boolean isEncodedAsHtml(ServerNode annotation) {
    return annotation.attributes.entrySet().stream()
        .filter(attribute -> attribute.getKey().equalsIgnoreCase("encoding"))
        .map(attribute -> attribute.getValue().toLowerCase(Locale.ROOT))
        .anyMatch(type -> type.equals("text/html") || type.equals("application/xhtml+xml"));
  }
}

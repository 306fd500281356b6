package dev.hookline.test.dom.internal.capture;

import dev.hookline.internal.css.CssParser;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes from an element's attributes all that could run, load or lead away. */
final class InertAttributes {
  /** The address of a frame's own document, so that a link looks like one and goes nowhere. */
  private static final String NOWHERE = "about:srcdoc#";

  private static final Pattern PLAIN_NAME = Pattern.compile("[a-z_][a-z0-9_.:-]*+");
  private static final Pattern EMBEDDED =
      Pattern.compile("(?i)data:(?:image/|font/|application/(?:x-)?font)");
  private static final Set<String> DROPPED =
      words(
          """
          action archive attributionsrc autofocus autoplay background classid codebase data
          download dynsrc formaction formmethod formtarget imagesrcset longdesc lowsrc manifest ping
          poster srcdoc srcset target xml:base""");
  private static final Set<String> HOLDING_CSS =
      words("clip-path cursor fill filter marker marker-end marker-mid marker-start mask stroke");

  private InertAttributes() {}

  static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }

  /** Whether the URL holds its own picture or font. */
  static boolean isEmbedded(String url) {
    return EMBEDDED.matcher(url).lookingAt();
  }

  /** The attributes by their names in lower case, which a parser puts right for SVG. */
  static Map<String, String> of(TreeElement element, InertCss css) {
    Map<String, String> kept = new LinkedHashMap<>();
    element.forEachAttribute(
        (given, value) -> {
          String name = given.toLowerCase(Locale.ROOT);
          String inert = isAllowed(name) ? inert(element, name, value, css) : null;
          if (inert != null) {
            kept.put(name, inert);
          }
        });
    if (element.is("form")) {
      kept.put("method", "dialog"); // Such a form sends nothing.
    }
    return kept;
  }

  private static boolean isAllowed(String name) {
    return PLAIN_NAME.matcher(name).matches()
        && !name.startsWith("on")
        && !name.startsWith("data-hookline-")
        && !DROPPED.contains(name);
  }

  private static @Nullable String inert(
      TreeElement element, String name, String value, InertCss css) {
    try {
      return switch (name) {
        case "src" -> isEmbedded(value) ? value : null;
        case "href", "xlink:href" -> reference(element.tag().toLowerCase(Locale.ROOT), value);
        case "style" -> css.rules(CssParser.parseBlock(value));
        default -> HOLDING_CSS.contains(name) ? css.value(value) : value;
      };
    } catch (IllegalArgumentException overCssLimit) {
      return null;
    }
  }

  private static @Nullable String reference(String tag, String url) {
    return switch (tag) {
      case "a", "area" -> NOWHERE;
      case "image", "feimage" -> isEmbedded(url) ? url : null;
      default -> url.startsWith("#") ? url : null;
    };
  }
}

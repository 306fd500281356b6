package dev.hookline.html;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Refuses values that a browser would run. */
final class Scripts {
  private static final Set<String> URLS =
      Set.of(
          "action archive background cite classid codebase dynsrc formaction href icon imagesrcset longdesc lowsrc manifest ping poster profile src srcset usemap xlink:href xml:base"
              .split(" "));

  /** With these, an SVG animation can write to a link's {@code href}. */
  private static final Set<String> ANIMATED = Set.of("by", "from", "to", "values");

  private static final Pattern HANDLER = Pattern.compile("on[a-z]+");
  private static final Pattern DROPPED_FROM_URLS = Pattern.compile("[\\t\\n\\r]");
  private static final String SCHEME = "[\\x00-\\x20]*+(?:java|vb)script:";
  private static final Pattern URL = Pattern.compile("(?i)^" + SCHEME);
  private static final Pattern URL_IN_LIST = Pattern.compile("(?i)(?:^|[;,])" + SCHEME);
  private static final Pattern URL_IN_REFRESH =
      Pattern.compile("(?i)^[ \\d.]++[;,]? *+(?:url *+= *+)?['\"]?" + SCHEME);
  private static final Pattern DATA_URL = Pattern.compile("(?i)^[\\x00-\\x20]*+data:|^" + SCHEME);

  private Scripts() {}

  /** Returns the text of an attribute, unless it would run. */
  static @Nullable String refuseIn(String tag, String attribute, @Nullable String text) {
    if (text == null || text.isEmpty()) {
      return text;
    }
    String name = attribute.toLowerCase(Locale.ROOT);
    if (isHandler(name)) {
      throw refusal(
          tag,
          attribute,
          "a browser runs on* attributes as script. Pass a Handler to listen, or set a prop of this name as a prop.");
    }
    if (name.equals("srcdoc")) {
      throw refusal(
          tag,
          attribute,
          "a browser parses it as a page. Use src, or raw(...) for HTML that you trust.");
    }
    Pattern forbidden =
        text.indexOf(':') < 0 ? null : forbiddenIn(tag.toLowerCase(Locale.ROOT), name);
    if (forbidden != null
        && forbidden.matcher(DROPPED_FROM_URLS.matcher(text).replaceAll("")).find()) {
      throw refusal(tag, attribute, '"' + text + "\" is a URL that runs script. Use a listener.");
    }
    return text;
  }

  /** Returns the tag, unless it is that of a script with content. */
  static String refuseContent(String tag, boolean hasContent) {
    if (hasContent && tag.equalsIgnoreCase("script")) {
      throw new IllegalArgumentException(
          "<script> cannot take content from a value, since it would run. Use src, or raw(...) for a script that you trust.");
    }
    return tag;
  }

  static boolean isHandler(String lowerCaseName) {
    return lowerCaseName.startsWith("on") && HANDLER.matcher(lowerCaseName).matches();
  }

  private static @Nullable Pattern forbiddenIn(String tag, String name) {
    if (URLS.contains(name) || name.endsWith(":href")) {
      return tag.equals("script") ? DATA_URL : name.endsWith("srcset") ? URL_IN_LIST : URL;
    }
    return switch (tag) {
      case "object" -> name.equals("data") ? URL : null;
      case "meta" -> name.equals("content") ? URL_IN_REFRESH : null;
      case "set", "animate" -> ANIMATED.contains(name) ? URL_IN_LIST : null;
      default -> null;
    };
  }

  private static IllegalArgumentException refusal(String tag, String attribute, String reason) {
    return new IllegalArgumentException(
        "<" + tag + "> cannot take this value for " + attribute + ": " + reason);
  }
}

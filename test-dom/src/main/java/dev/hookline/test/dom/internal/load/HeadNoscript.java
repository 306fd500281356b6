package dev.hookline.test.dom.internal.load;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * With scripts off, content in a {@code <noscript>} in the head starts the body, and so is shown.
 * jsoup leaves it in the head, and older versions garble it.
 */
final class HeadNoscript {
  private static final Pattern NOSCRIPT =
      Pattern.compile("(?is)<noscript\\b[^>]*>(.*?)(?:</noscript|\\z)");
  private static final Pattern METADATA =
      Pattern.compile("(?is)<!--.*?-->|<style\\b.*?</style\\s*>|<(?:link|meta)\\b[^>]*>");

  private HeadNoscript() {}

  static boolean hasContent(Document parsed) {
    for (Element noscript : parsed.head().getElementsByTag("noscript")) {
      if (isContent(noscript.html())) {
        return true;
      }
    }
    return false;
  }

  /** The markup with a start tag for the body where a browser would imply one. */
  static String withBodyStarted(String html) {
    Matcher noscript = NOSCRIPT.matcher(html);
    while (noscript.find()) {
      if (isContent(noscript.group(1))) {
        return html.substring(0, noscript.start()) + "<body>" + html.substring(noscript.start());
      }
    }
    return html;
  }

  private static boolean isContent(String markup) {
    return !METADATA.matcher(markup).replaceAll("").isBlank();
  }
}

package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a whole page must have: a language, a title, and a viewport that can be zoomed. */
final class PageRules {
  private static final Pattern SETTING = Pattern.compile("([^\\s,;=]+)\\s*=\\s*([^\\s,;=]*)");
  private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)");

  private PageRules() {}

  static void check(Target page) {
    checkLanguage(page);
    checkTitle(page);
    for (TreeElement meta : page.element().descendants(element -> element.is("meta"))) {
      if (meta.attributeIs("name", "viewport")) {
        checkZoom(page.movedTo(meta));
      }
    }
  }

  private static void checkLanguage(Target page) {
    String tag = page.element().attributeOrEmpty("lang");
    if (Whitespace.isBlank(tag)) {
      page.report(
          Rule.PAGE_LANG,
          "The page does not say what language it is in.",
          "Give <html> a lang, such as lang=\"en\".");
    } else if (!LanguageTags.isKnown(tag)) {
      page.report(
          Rule.PAGE_LANG_VALUE, LanguageRules.describeUnknown(page.element()), LanguageRules.FIX);
    }
  }

  /** Browsers use the first title, wherever it is. */
  private static void checkTitle(Target page) {
    List<TreeElement> titles =
        page.element().descendants(element -> element.is("title") && !element.isSvg());
    if (titles.isEmpty() || Perception.isBlank(titles.get(0).text())) {
      page.report(
          Rule.PAGE_TITLE,
          titles.isEmpty() ? "The page has no title." : "The page's first <title> is empty.",
          "Say what the page is for in a <title> in its <head>.");
    }
  }

  private static void checkZoom(Target meta) {
    Map<String, String> settings = new LinkedHashMap<>();
    SETTING
        .matcher(meta.element().attributeOrEmpty("content").toLowerCase(Locale.ROOT))
        .results()
        .forEach(setting -> settings.put(setting.group(1), setting.group(2)));
    settings.forEach(
        (key, value) -> {
          if (limitsZoom(key, numberOf(value))) {
            meta.report(
                Rule.PAGE_ZOOM,
                "%s=%s keeps people from zooming to twice the size.".formatted(key, value),
                "Remove that setting.");
          }
        });
  }

  private static boolean limitsZoom(String key, double value) {
    return (key.equals("user-scalable") && Math.abs(value) < 1)
        || (key.equals("maximum-scale") && value >= 0 && value < 2);
  }

  /** CSS Device Adaptation turns every value into a number in this way. */
  private static double numberOf(String value) {
    Matcher number = NUMBER.matcher(value);
    return switch (value) {
      case "yes" -> 1;
      case "device-width", "device-height" -> 10;
      default -> number.lookingAt() ? Double.parseDouble(number.group()) : 0;
    };
  }
}

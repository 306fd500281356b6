package dev.hookline.test.internal.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A copy of a page that runs nothing and loads nothing. Whoever shows it fills in its sheets, and
 * acts on the {@code data-hookline-*} attributes, which hold what markup cannot say.
 *
 * @param html a whole document, whose texts and values have all been through {@link Markup#escape}
 * @param sheets the CSS for each {@code <style data-hookline-sheet="index">}
 * @param leftOut a sentence on each thing that the copy lacks
 */
public record InertPage(String html, List<String> sheets, List<String> leftOut) {
  private static final Pattern TEXT_OR_ATTRIBUTE =
      Pattern.compile(">([^<]++)| ([^ =<>\"]++)=\"([^\"]*+)\"");

  /** The document, with the passwords in its texts and attributes masked. */
  String html(Mask mask) {
    return mask.isEmpty()
        ? html
        : TEXT_OR_ATTRIBUTE
            .matcher(html)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(1) != null
                            ? ">" + Markup.escape(mask.inText(Markup.unescape(found.group(1))))
                            : attribute(found.group(2), found.group(3), mask)));
  }

  private static String attribute(String name, String escaped, Mask mask) {
    String value = Markup.unescape(escaped);
    if (name.equals("value")) {
      value = mask.inText(value);
    } else if (!name.equals("type") && !name.startsWith("data-hookline-")) {
      value = mask.inCode(value);
    }
    return Markup.attribute(name, value);
  }
}

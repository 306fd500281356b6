package dev.hookline.test.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The room that is left in a report. */
final class Budget {
  static final String LIMIT = "the report's limit of 8 MB";

  /** The rest of the limit is for the report's own markup, styles and script. */
  private int bytesLeft = 7_500_000;

  /** Takes room for this HTML, and tells whether there was enough. */
  boolean take(String html) {
    int size = html.getBytes(UTF_8).length;
    if (size > bytesLeft) {
      return false;
    }
    bytesLeft -= size;
    return true;
  }

  /** The start of a text, and how much more there was. */
  static String start(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, longest) + "… (" + (text.length() - longest) + " characters left out)";
  }

  /** The same for its end. */
  static String end(String text, int longest) {
    int cut = text.length() - longest;
    return cut <= 0 ? text : "(" + cut + " characters left out) …" + text.substring(cut);
  }
}

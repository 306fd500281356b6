package dev.hookline.internal.node;

import java.util.regex.Pattern;

/** The few changes that text cannot escape on its way through HTML. */
public final class WrittenText {
  private static final Pattern STYLE_END = Pattern.compile("(?i)</(?=style)");
  private static final Pattern ESCAPE_OR_TAG =
      Pattern.compile("(?s)\\\\[^<]|\\\\?<(?=[A-Za-z/!?])");

  private WrittenText() {}

  /** HTML has no way to write U+0000. */
  public static String plain(String text) {
    return text.replace('\0', '\uFFFD');
  }

  /** Where HTML's escapes do not work, a carriage return is read as a line feed. */
  public static String raw(String text) {
    return plain(text).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The same CSS, which cannot end its {@code <style>}, where HTML's own escapes do not work. */
  public static String css(String css) {
    return STYLE_END.matcher(raw(css)).replaceAll("<\\\\/");
  }

  /** As {@link #css}, with nothing left that looks like any tag. */
  public static String cssWithoutTags(String css) {
    return ESCAPE_OR_TAG
        .matcher(css(css))
        .replaceAll(match -> match.group().endsWith("<") ? "\\\\3c " : "$0");
  }
}

package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.TreeElement;

/** The line breaks that {@code <textarea wrap="hard">} submits, for text of one width. */
final class HardWrap {
  private static final int DEFAULT_COLUMNS = 20;

  private HardWrap() {}

  static String of(TreeElement area) {
    int columns = area.intAttribute("cols", 0);
    // Chromium leaves room for a scroll bar, which holds one more character.
    long width = (columns > 0 ? columns : DEFAULT_COLUMNS) + 1L;
    StringBuilder wrapped = new StringBuilder();
    int[] text = FormControl.of(area).value().codePoints().toArray();
    int start = 0;
    while (start < text.length) {
      int end = lineEnd(text, start, width);
      wrapped.append(new String(text, start, end - start));
      if (end < text.length && text[end - 1] != '\n') {
        wrapped.append('\n');
      }
      start = end;
    }
    return wrapped.toString();
  }

  /**
   * A line breaks after spaces, which may hang over its end, or a hyphen, or else where it must.
   */
  private static int lineEnd(int[] text, int start, long width) {
    int lastChance = start;
    for (int at = start; at < text.length; at++) {
      if (text[at] == '\n') {
        return at + 1;
      }
      if (text[at] != ' ' && at - start >= width) {
        return lastChance > start ? lastChance : at;
      }
      if (text[at] == ' ' || text[at] == '-') {
        lastChance = at + 1;
      }
    }
    return text.length;
  }
}

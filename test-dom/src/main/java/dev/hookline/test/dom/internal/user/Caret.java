package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where keys move the caret in a field's text. Lines do not wrap, since there is no layout. */
final class Caret {
  /** A word, a run of punctuation and emoji, a line break, or any other sign. */
  private static final Pattern WORD =
      Pattern.compile(
          "[\\p{L}\\p{N}\\p{M}_]++(?:(?:['’]|(?<=\\d)[.,](?=\\d))[\\p{L}\\p{N}\\p{M}_]++)*+"
              + "|(?:(?=[\\p{P}\\x{1F000}-\\x{1FAFF}])\\X)++|\\n|(?!\\h)\\X");

  private static final Pattern SECRET = Pattern.compile(".+");

  private Caret() {}

  /** Moves the caret, or with Shift extends the selection, if this is a key that does. */
  static void move(TreeElement field, String key, Modifiers held) {
    FormControl control = FormControl.of(field);
    String text = control.text();
    boolean extend = held.shift();
    int start = extend ? control.caret() : control.selectionStart();
    int end = extend ? control.caret() : control.selectionEnd();
    int to =
        switch (key) {
          case "ArrowLeft" ->
              start < end && !held.ctrl() ? start : before(field, control.caret(), held.ctrl());
          case "ArrowRight" ->
              start < end && !held.ctrl() ? end : after(field, control.caret(), held.ctrl());
          case "ArrowUp" -> above(text, start);
          case "ArrowDown" -> below(text, end);
          case "Home" -> held.ctrl() ? 0 : lineStart(text, start);
          case "End" -> held.ctrl() ? text.length() : lineEnd(text, end);
          default -> -1;
        };
    if (to >= 0) {
      control.select(extend ? control.anchor() : to, to);
    }
  }

  static void moveToEnd(TreeElement field) {
    FormControl.of(field).select(Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  static void selectAll(TreeElement field) {
    FormControl.of(field).select(0, Integer.MAX_VALUE);
  }

  /** The start of the character or word before an offset. */
  static int before(TreeElement field, int offset, boolean word) {
    if (!word) {
      return Characters.before(FormControl.of(field).text(), offset);
    }
    return words(field)
        .results()
        .mapToInt(unit -> unit.start())
        .filter(at -> at < offset)
        .max()
        .orElse(0);
  }

  /** The end of the character or word after an offset. */
  static int after(TreeElement field, int offset, boolean word) {
    String text = FormControl.of(field).text();
    if (!word) {
      return Characters.after(text, offset);
    }
    int wordEnd =
        words(field)
            .results()
            .mapToInt(unit -> unit.end())
            .filter(at -> at > offset)
            .findFirst()
            .orElse(text.length());
    int lineEnd = lineEnd(text, offset);
    return lineEnd > offset ? Math.min(wordEnd, lineEnd) : wordEnd;
  }

  private static Matcher words(TreeElement field) {
    return (field.is(InputType.PASSWORD) ? SECRET : WORD).matcher(FormControl.of(field).text());
  }

  private static int lineStart(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  private static int lineEnd(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  private static int above(String text, int offset) {
    int start = lineStart(text, offset);
    return start == 0 ? 0 : sameColumn(text, offset, lineStart(text, start - 1));
  }

  private static int below(String text, int offset) {
    int end = lineEnd(text, offset);
    return end == text.length() ? end : sameColumn(text, offset, end + 1);
  }

  private static int sameColumn(String text, int offset, int line) {
    int column = text.codePointCount(lineStart(text, offset), offset);
    return text.offsetByCodePoints(
        line, Math.min(column, text.codePointCount(line, lineEnd(text, line))));
  }
}

package dev.hookline.test.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Users' values as messages show them. */
public final class ValueText {
  private static final int LONGEST = 120;

  private ValueText() {}

  /** One short line, whatever the value's {@code toString} does. */
  public static String show(@Nullable Object value) {
    String text;
    try {
      text = String.valueOf(value).replace("\r", "\\r").replace("\n", "\\n");
    } catch (OutOfMemoryError fatal) {
      throw fatal;
    } catch (Throwable broken) {
      return "(a value whose toString threw " + broken.getClass().getSimpleName() + ")";
    }
    if (text.codePointCount(0, text.length()) > LONGEST) {
      text = text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
    }
    return value instanceof CharSequence ? '"' + text + '"' : text;
  }

  /** The last {@code count} values, as in {@code [..., 4, 5]}. */
  public static String showLast(int count, List<? extends @Nullable Object> values) {
    int skipped = Math.max(0, values.size() - count);
    return values.stream()
        .skip(skipped)
        .map(ValueText::show)
        .collect(joining(", ", skipped == 0 ? "[" : "[..., ", "]"));
  }
}

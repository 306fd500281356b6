package dev.hookline.test.internal.code;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a test that Hookline writes is spelled in Java or in Kotlin. */
public enum Language {
  JAVA,
  KOTLIN;

  /** A class file holds no constant above 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_LITERAL = 20_000;

  /** From this length on, a text of one repeated character is easier to read as a call. */
  private static final int SHORTEST_REPEAT = 12;

  private static final int NANOS_PER_MILLI = 1_000_000;

  /** The language of the code that has called a method of {@code entry}. */
  public static Language ofCallerOf(Class<?> entry) {
    Optional<StackWalker.StackFrame> caller =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .dropWhile(frame -> !frame.getClassName().equals(entry.getName()))
                        .dropWhile(frame -> frame.getClassName().equals(entry.getName()))
                        .findFirst());
    return caller.map(StackWalker.StackFrame::getFileName).orElse("").endsWith(".kt")
        ? KOTLIN
        : JAVA;
  }

  /** Code for null, a string, a boolean or an integer. */
  public String literal(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return value instanceof Long ? value + "L" : String.valueOf(value);
    }
    if (text.length() >= SHORTEST_REPEAT && text.chars().distinct().count() == 1) {
      return literal(text.substring(0, 1)) + ".repeat(" + text.length() + ")";
    }
    if (text.length() <= LONGEST_LITERAL) {
      return text.codePoints().mapToObj(this::escape).collect(Collectors.joining("", "\"", "\""));
    }
    StringJoiner parts = new StringJoiner(", ");
    for (int start = 0; start < text.length(); start += LONGEST_LITERAL) {
      parts.add(literal(text.substring(start, Math.min(text.length(), start + LONGEST_LITERAL))));
    }
    return this == JAVA
        ? "String.join(\"\", " + parts + ")"
        : "listOf(" + parts + ").joinToString(\"\")";
  }

  public String statement(String expression) {
    return this == JAVA ? expression + ";" : expression;
  }

  /** What follows a list to take one of its items. */
  public String index(int index) {
    return this == JAVA ? ".get(" + index + ")" : "[" + index + "]";
  }

  /** A duration in whole milliseconds if it is one, and otherwise in nanoseconds. */
  public String duration(long nanos) {
    boolean isMillis = nanos % NANOS_PER_MILLI == 0;
    long amount = isMillis ? nanos / NANOS_PER_MILLI : nanos;
    String number = amount <= Integer.MAX_VALUE ? String.valueOf(amount) : literal(amount);
    return this == JAVA
        ? "Duration.of" + (isMillis ? "Millis(" : "Nanos(") + number + ")"
        : number + (isMillis ? ".milliseconds" : ".nanoseconds");
  }

  private String escape(int codePoint) {
    String text = Character.toString(codePoint);
    return switch (codePoint) {
      case '"', '\\' -> "\\" + text;
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '$' -> this == JAVA ? text : "\\$";
      default ->
          isSafe(codePoint)
              ? text
              : text.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining());
    };
  }

  /** Java's source stays ASCII, since a build may read it in any encoding. */
  private boolean isSafe(int codePoint) {
    if (this == JAVA) {
      return codePoint >= ' ' && codePoint <= '~';
    }
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.UNASSIGNED ->
          false;
      default -> true;
    };
  }
}

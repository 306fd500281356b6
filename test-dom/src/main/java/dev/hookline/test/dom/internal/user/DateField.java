package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a date or time input, in the order of the US locale, and what keys do to them. */
final class DateField {
  private enum Part {
    MONTH(1, 12),
    DAY(1, 31),
    WEEK(1, 53),
    YEAR(1, 9999),
    HOUR(1, 12),
    MINUTE(0, 59),
    SECOND(0, 59),
    HALF(0, 1);

    final int min;
    final int max;

    Part(int min, int max) {
      this.min = min;
      this.max = max;
    }
  }

  private final TreeElement input;
  private final List<Part> parts = new ArrayList<>();
  private final Map<Part, Integer> values = new HashMap<>();
  private String text = "";
  private String digits = "";

  /** The part with the focus. One past the last is the button that opens the picker. */
  private int position;

  DateField(TreeElement input) {
    this.input = input;
    switch (input.inputType()) {
      case MONTH -> parts.addAll(List.of(Part.MONTH, Part.YEAR));
      case WEEK -> parts.addAll(List.of(Part.WEEK, Part.YEAR));
      case DATE, DATETIME_LOCAL -> parts.addAll(List.of(Part.MONTH, Part.DAY, Part.YEAR));
      default -> {}
    }
    if (input.is(InputType.TIME) || input.is(InputType.DATETIME_LOCAL)) {
      parts.addAll(List.of(Part.HOUR, Part.MINUTE));
      if (input.handle().value().matches(".*:.*:.*") || input.intAttribute("step", 60) % 60 != 0) {
        parts.add(Part.SECOND);
      }
      parts.add(Part.HALF);
    }
  }

  static boolean is(TreeElement element) {
    return element.is("input") && element.inputType().isDateOrTime();
  }

  /** Puts the focus on the first or the last stop. */
  void enter(boolean backwards) {
    position = backwards ? lastStop() : 0;
    digits = "";
  }

  /** Focusing the input again stays on the same part, but starts its number afresh. */
  void refocus() {
    position %= parts.size();
    digits = "";
  }

  private int lastStop() {
    return input.has("readonly") ? parts.size() - 1 : parts.size();
  }

  /** Moves to the next stop, and tells whether there was one. */
  boolean tab(boolean backwards) {
    return moveTo(position + (backwards ? -1 : 1), lastStop());
  }

  private boolean moveTo(int next, int last) {
    if (digits.matches("0+") && position < parts.size()) {
      Part part = parts.get(position);
      set(part, part == Part.HOUR ? part.max : part.min);
    }
    digits = "";
    boolean exists = next >= 0 && next <= last;
    position = exists ? next : position;
    return exists;
  }

  void keyDown(String key) {
    if (position == parts.size()) {
      return;
    }
    Part part = parts.get(position);
    switch (key) {
      case "ArrowLeft" -> moveTo(position - 1, parts.size() - 1);
      case "ArrowRight" -> moveTo(position + 1, parts.size() - 1);
      case "ArrowUp" -> step(part, 1);
      case "ArrowDown" -> step(part, -1);
      case "Backspace", "Delete" -> {
        digits = "";
        set(part, null);
      }
      default -> {}
    }
  }

  private void step(Part part, int by) {
    digits = "";
    Integer value = current().get(part);
    if (value != null) {
      set(part, part.min + Math.floorMod(value + by - part.min, part.max - part.min + 1));
    } else if (part == Part.YEAR) {
      set(part, Year.now(ZoneOffset.UTC).getValue());
    } else {
      set(part, by > 0 ? part.min : part.max);
    }
  }

  void type(String character) {
    if (position == parts.size()) {
      return;
    }
    Part part = parts.get(position);
    if (part == Part.HALF) {
      int half = List.of("a", "p").indexOf(character.toLowerCase(Locale.ROOT));
      if (half >= 0) {
        set(part, half);
      }
    } else if (character.matches(isNamed(part) && digits.isEmpty() ? "[1-9]" : "\\d")) {
      digits += character;
      int value = Integer.parseInt(digits);
      boolean full = digits.length() == String.valueOf(part.max).length() || value * 10 > part.max;
      set(part, value >= part.min ? Math.min(value, part.max) : null);
      if (full) {
        moveTo(position + 1, parts.size() - 1);
      }
    }
  }

  /** A month that is shown by its name ignores a zero. */
  private boolean isNamed(Part part) {
    return part == Part.MONTH && input.is(InputType.MONTH);
  }

  /** The parts as the user left them, or as code has set them since. */
  private Map<Part, Integer> current() {
    if (!FormControl.of(input).text().equals(text)) {
      text = FormControl.of(input).text();
      values.clear();
      if (!input.handle().value().isEmpty()) {
        read(input.handle().value());
      }
    }
    return values;
  }

  private void read(String value) {
    List<Part> order =
        Stream.of(Part.YEAR, Part.MONTH, Part.WEEK, Part.DAY, Part.HOUR, Part.MINUTE, Part.SECOND)
            .filter(parts::contains)
            .toList();
    String[] numbers = value.split("\\D+", -1);
    for (int i = 0; i < order.size(); i++) {
      values.put(order.get(i), i < numbers.length ? Integer.parseInt(numbers[i]) : 0);
    }
    Integer hour = values.get(Part.HOUR);
    if (hour != null) {
      values.put(Part.HALF, hour / 12);
      values.put(Part.HOUR, (hour + 11) % 12 + 1);
    }
  }

  private void set(Part part, @Nullable Integer value) {
    if (!TextEditing.isWritable(input)) {
      return;
    }
    current().compute(part, (key, old) -> value);
    text = values.isEmpty() ? "" : write();
    TextEditing.setAndCommit(input, text);
  }

  /** The value in HTML's form, which is no valid value while a part is missing. */
  private String write() {
    String year = show(Part.YEAR, "%04d");
    String month = year + "-" + show(Part.MONTH, "%02d");
    String date = month + "-" + show(Part.DAY, "%02d");
    Integer hour = values.get(Part.HOUR);
    Integer half = values.get(Part.HALF);
    String time =
        (hour == null || half == null
                ? "?"
                : String.format(Locale.ROOT, "%02d", hour % 12 + 12 * half))
            + show(Part.MINUTE, ":%02d")
            + (parts.contains(Part.SECOND) ? show(Part.SECOND, ":%02d") : "");
    return switch (input.inputType()) {
      case MONTH -> month;
      case WEEK -> year + show(Part.WEEK, "-W%02d");
      case DATE -> date;
      case TIME -> time;
      default -> date + "T" + time;
    };
  }

  private String show(Part part, String format) {
    Integer value = values.get(part);
    return value == null ? "?" : String.format(Locale.ROOT, format, value);
  }
}

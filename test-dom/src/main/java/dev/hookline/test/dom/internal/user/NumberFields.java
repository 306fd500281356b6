package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.forms.Bounds;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Scale;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;

/** What is special about typing and stepping in number and range inputs. */
final class NumberFields {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private NumberFields() {}

  /**
   * The characters that Chromium lets into a number field between {@code left} and {@code right}.
   */
  static String accepted(String left, String typed, String right) {
    StringBuilder text = new StringBuilder(left);
    for (int i = 0; i < typed.length(); i++) {
      char character = halfWidth(typed.charAt(i));
      if (fits(
          text.toString().toLowerCase(Locale.ROOT), character, right.toLowerCase(Locale.ROOT))) {
        text.append(character);
      }
    }
    return text.substring(left.length());
  }

  /** East Asian keyboards type wide digits and signs, which Chromium takes as the usual ones. */
  private static char halfWidth(char typed) {
    return switch (typed) {
      case '．' -> '.';
      case '－', 'ー' -> '-';
      default -> typed >= '０' && typed <= '９' ? (char) (typed - '０' + '0') : typed;
    };
  }

  private static boolean fits(String left, char character, String right) {
    String both = left + right;
    boolean signsPlace = left.isEmpty() || left.endsWith("e");
    return switch (character) {
      case '.' -> !both.contains(".") && !left.contains("e") && !right.matches("[^e]*[-+].*");
      case 'e', 'E' -> !both.contains("e") && !right.contains(".");
      case '-', '+' -> !both.matches(".*[-+].*[-+].*") && (signsPlace || !both.contains("e"));
      default -> character >= '0' && character <= '9' && !(signsPlace && right.matches("[-+].*"));
    };
  }

  /** Moves a number field one step up or down, within its bounds. */
  static void step(TreeElement input, boolean up) {
    Bounds bounds = Bounds.of(input);
    BigDecimal given = Scale.number(input.handle().value());
    if (!TextEditing.isWritable(input)
        || (given != null && (up ? bounds.isAbove(given) : bounds.isBelow(given)))) {
      return;
    }
    BigDecimal from = Objects.requireNonNullElse(given, BigDecimal.ZERO);
    BigDecimal size = Objects.requireNonNullElse(bounds.step(), BigDecimal.ONE);
    BigDecimal next =
        up
            ? bounds.round(from, RoundingMode.FLOOR).add(size)
            : bounds.round(from, RoundingMode.CEILING).subtract(size);
    // A value outside the bounds moves to the nearest bound, with no beforeinput event.
    boolean jumps = given != null && (bounds.isBelow(given) || bounds.isAbove(given));
    BigDecimal to =
        jumps ? Objects.requireNonNull(up ? bounds.min() : bounds.max()) : bounds.nearest(next);
    if (given != null && to.compareTo(given) != (up ? 1 : -1)) {
      return;
    }
    if (jumps || TextEditing.mayEdit(input, Scale.format(to), "insertReplacementText")) {
      TextEditing.setAndCommit(input, Scale.format(to));
    }
  }

  /** Moves a range input's thumb, if this is a key that does. */
  static void slide(TreeElement input, String key) {
    Bounds bounds = Bounds.of(input);
    BigDecimal step = Objects.requireNonNullElse(bounds.step(), bounds.span().divide(HUNDRED));
    BigDecimal page = bounds.span().divide(BigDecimal.TEN).max(step);
    BigDecimal value = new BigDecimal(input.handle().value());
    BigDecimal to =
        switch (key) {
          case "ArrowUp", "ArrowRight" -> value.add(step);
          case "ArrowDown", "ArrowLeft" -> value.subtract(step);
          case "PageUp" -> value.add(page);
          case "PageDown" -> value.subtract(page);
          case "Home" -> bounds.at(0);
          case "End" -> bounds.at(1);
          default -> null;
        };
    if (to != null) {
      TextEditing.setAndCommit(input, Scale.format(bounds.nearest(to)));
    }
  }

  /** What the mouse does when it goes down on the middle of a range input's track. */
  static void grab(TreeElement input) {
    String middle = Scale.format(Bounds.of(input).at(0.5));
    if (!middle.equals(input.handle().value())) {
      FormControl.of(input).edit(middle, 0);
      EventTarget.of(input).fire(BrowserEvents.INPUT);
    }
  }
}

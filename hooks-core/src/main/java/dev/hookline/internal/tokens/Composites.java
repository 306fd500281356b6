package dev.hookline.internal.tokens;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a value that is an object or a list as the CSS that has the same meaning. */
final class Composites {
  private static final Pattern UNIT = Pattern.compile("[a-zA-Z]+|%");
  private static final Pattern FONT_NAME = Pattern.compile("-?[\\p{L}\"'][^(]*");

  private final TokenValues values;

  Composites(TokenValues values) {
    this.values = values;
  }

  /** Whether an object's keys alone show that it is a value, and no group of tokens. */
  static boolean isKnown(TokenEntry value) {
    return (value.has("value") && value.has("unit"))
        || Colors.describes(value)
        || value.has("offsetX", "timingFunction", "dashArray", "fontFamily");
  }

  String css(TokenEntry value, TokenType type) {
    if (value.isList()) {
      return list(value, type);
    } else if (Colors.describes(value)) {
      return new Colors(values).css(value);
    } else if (value.has("value", "unit")) {
      values.requireOnly(value, "value", "unit");
      return withUnit(
          values.number(values.required(value, "value")), values.required(value, "unit"));
    } else if (value.has("dashArray", "dash-array")) {
      // CSS cannot set the dashes of a border, and the format names this as the closest.
      return "dashed";
    } else if (type == TokenType.SHADOW || value.has("offsetX", "offsetY", "blur")) {
      return shadow(value);
    } else if (type == TokenType.TRANSITION || value.has("timingFunction")) {
      return transition(value);
    } else if (type == TokenType.GRADIENT || value.has("position")) {
      return stop(value);
    } else if (type == TokenType.BORDER || (value.has("width") && value.has("style"))) {
      return border(value);
    }
    throw values.error(
        value,
        "keys that no type of token has",
        "Write it as one CSS value, or as a group of tokens. In YAML, put a {reference} in quotes.");
  }

  String withUnit(String number, TokenEntry unit) {
    String name = values.text(unit);
    if (!UNIT.matcher(name).matches() && !(name.isEmpty() && number.equals("0"))) {
      throw values.error(unit, "the unit \"" + name + '"', "Write one such as px, rem or ms.");
    }
    return number + name;
  }

  private String list(TokenEntry list, TokenType type) {
    List<TokenEntry> items = list.children();
    if (items.isEmpty()) {
      throw values.error(list, "an empty list", "Add an item, or write none.");
    }
    if (type == TokenType.CUBIC_BEZIER) {
      return curve(list);
    }
    if (type == TokenType.FONT_FAMILY
        || (!type.isKnown()
            && items.stream().allMatch(item -> FONT_NAME.matcher(values.text(item)).matches()))) {
      return joined(items, this::family);
    }
    if (type == TokenType.SHADOW
        || type == TokenType.GRADIENT
        || type == TokenType.TRANSITION
        || items.stream().map(values::literal).allMatch(Composites::isLayer)) {
      return joined(items, item -> values.css(item, type));
    }
    throw values.error(
        list,
        "a list that its type does not explain",
        "Give it a $type of fontFamily, cubicBezier, shadow or gradient, or write one CSS value.");
  }

  private static boolean isLayer(TokenEntry item) {
    return item.has("offsetX", "blur", "position", "timingFunction");
  }

  private String family(TokenEntry item) {
    String name = item.value();
    return name == null || name.isBlank() || References.isAlias(item)
        ? values.css(item, TokenType.FONT_FAMILY)
        : Fonts.family(name.strip());
  }

  private String curve(TokenEntry list) {
    List<String> numbers = list.children().stream().map(values::number).toList();
    if (numbers.size() != 4
        || Stream.of(numbers.get(0), numbers.get(2))
            .map(Double::parseDouble)
            .anyMatch(x -> x < 0 || x > 1)) {
      throw values.error(
          list, "no curve", "Write four numbers, the first and the third from 0 to 1.");
    }
    return "cubic-bezier(" + String.join(", ", numbers) + ")";
  }

  private String shadow(TokenEntry shadow) {
    values.requireOnly(
        shadow, "color", "offsetX", "offsetY", "blur", "spread", "inset", "x", "y", "type");
    return (isInset(shadow) ? "inset " : "")
        + String.join(
            " ",
            values.length(shadow.child("offsetX", "x")),
            values.length(shadow.child("offsetY", "y")),
            values.length(shadow.child("blur")),
            values.length(shadow.child("spread")),
            color(shadow));
  }

  private boolean isInset(TokenEntry shadow) {
    TokenEntry flag = shadow.child("inset", "type");
    return flag != null
        && switch (values.text(flag)) {
          case "true", "inset", "innerShadow" -> true;
          case "false", "", "dropShadow" -> false;
          default ->
              throw values.error(
                  flag, "an unknown kind of shadow", "Write \"inset\": true, or leave it out.");
        };
  }

  private String border(TokenEntry border) {
    values.requireOnly(border, "color", "width", "style");
    return String.join(
        " ",
        values.length(values.required(border, "width")),
        values.css(values.required(border, "style"), TokenType.PLAIN),
        color(border));
  }

  private String transition(TokenEntry transition) {
    values.requireOnly(transition, "duration", "delay", "timingFunction");
    TokenEntry curve = transition.child("timingFunction");
    TokenEntry delay = transition.child("delay");
    return time(values.required(transition, "duration"))
        + (curve == null ? "" : " " + values.css(curve, TokenType.CUBIC_BEZIER))
        + (delay == null ? "" : " " + time(delay));
  }

  private String time(TokenEntry time) {
    String text = values.text(time);
    if (text.equals("0")) {
      return "0s";
    }
    if (TokenValues.isNumber(text)) {
      throw values.error(time, "a time with no unit", "Write it as \"" + text + "ms\".");
    }
    return values.css(time, TokenType.PLAIN);
  }

  /** The format gives a gradient no direction, so its CSS is only the list of its stops. */
  private String stop(TokenEntry stop) {
    values.requireOnly(stop, "color", "position");
    TokenEntry position = values.required(stop, "position");
    if (values.text(position).endsWith("%")) {
      return color(stop) + " " + values.css(position, TokenType.PLAIN);
    }
    double fraction = Math.max(0, Math.min(1, Double.parseDouble(values.number(position))));
    BigDecimal percent = BigDecimal.valueOf(fraction).movePointRight(2).stripTrailingZeros();
    return color(stop) + " " + percent.toPlainString() + "%";
  }

  private String color(TokenEntry composite) {
    return values.css(values.required(composite, "color"), TokenType.COLOR);
  }

  private static String joined(List<TokenEntry> items, Function<TokenEntry, String> css) {
    return items.stream().map(css).collect(Collectors.joining(", "));
  }
}

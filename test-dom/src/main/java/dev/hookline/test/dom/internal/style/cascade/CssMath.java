package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates numbers, {@code calc()} and the other math functions. Null means malformed. */
record CssMath(Units units) {
  private static final Set<String> ROUNDINGS = Set.of("nearest", "up", "down", "to-zero");

  /** The value of a number or a math function. */
  @Nullable Quantity valueOf(CssToken token) {
    Quantity result =
        token.kind() == Kind.NUMBER || token.kind() == Kind.FUNCTION ? term(token) : null;
    return result != null && Double.isNaN(result.value()) ? result.withValue(0) : result;
  }

  private @Nullable Quantity term(CssToken token) {
    String name = token.value().toLowerCase(Locale.ROOT);
    return switch (token.kind()) {
      case NUMBER -> units.read(token.source());
      case PARENTHESES -> sum(token.children());
      case FUNCTION -> function(name, CssToken.split(token.children(), ','));
      case IDENT -> constant(name);
      default -> null;
    };
  }

  private static @Nullable Quantity constant(String name) {
    return switch (name) {
      case "pi" -> Quantity.number(Math.PI);
      case "e" -> Quantity.number(Math.E);
      case "infinity" -> Quantity.number(Double.POSITIVE_INFINITY);
      case "-infinity" -> Quantity.number(Double.NEGATIVE_INFINITY);
      case "nan" -> Quantity.number(Double.NaN);
      default -> null;
    };
  }

  private @Nullable Quantity sum(List<CssToken> expression) {
    List<CssToken> tokens = CssToken.withoutBlanks(expression);
    Quantity total = null;
    int start = 0;
    for (int end = 0; end <= tokens.size(); end++) {
      if (end == tokens.size() || tokens.get(end).is('+') || tokens.get(end).is('-')) {
        Quantity next = product(tokens.subList(start, end));
        if (next == null || (total != null && !total.hasUnitOf(next))) {
          return null;
        }
        int sign = start > 0 && tokens.get(start - 1).is('-') ? -1 : 1;
        total = total == null ? next : total.withValue(total.value() + sign * next.value());
        start = end + 1;
      }
    }
    return total;
  }

  private @Nullable Quantity product(List<CssToken> tokens) {
    Quantity result = tokens.size() % 2 == 1 ? term(tokens.get(0)) : null;
    for (int i = 1; result != null && i < tokens.size(); i += 2) {
      CssToken operator = tokens.get(i);
      Quantity next = term(tokens.get(i + 1));
      if (next == null || !(operator.is('*') || operator.is('/'))) {
        return null;
      }
      result = operator.is('*') ? result.times(next) : result.dividedBy(next);
    }
    return result;
  }

  private @Nullable Quantity function(String name, List<List<CssToken>> given) {
    String first = keyword(given.get(0));
    if (name.equals("round")) {
      return ROUNDINGS.contains(first)
          ? apply("round " + first, given.subList(1, given.size()))
          : apply("round nearest", given);
    }
    if (name.equals("clamp") && given.size() == 3) {
      // A bound that is "none" holds nothing back.
      boolean noLower = first.equals("none");
      boolean noUpper = keyword(given.get(2)).equals("none");
      if (noLower || noUpper) {
        return apply(noLower ? "min" : "max", given.subList(noLower ? 1 : 0, noUpper ? 2 : 3));
      }
    }
    return apply(name, given);
  }

  private static String keyword(List<CssToken> argument) {
    return CssToken.text(argument).toLowerCase(Locale.ROOT);
  }

  private @Nullable Quantity apply(String name, List<List<CssToken>> arguments) {
    double[] values = new double[arguments.size()];
    Quantity unit = null;
    for (int i = 0; i < values.length; i++) {
      Quantity next = sum(arguments.get(i));
      if (next == null || (unit != null && !unit.hasUnitOf(next))) {
        return null;
      }
      unit = next;
      values[i] = next.value();
    }
    if (unit == null) {
      return null;
    }
    return switch (name) {
      case "min" -> unit.withValue(Arrays.stream(values).min().orElseThrow());
      case "max" -> unit.withValue(Arrays.stream(values).max().orElseThrow());
      case "hypot" -> unit.withValue(Arrays.stream(values).reduce(0, Math::hypot));
      case "clamp" ->
          values.length == 3
              ? unit.withValue(Math.max(values[0], Math.min(values[1], values[2])))
              : null;
      default ->
          switch (values.length) {
            case 1 -> ofOne(name, unit);
            case 2 -> ofTwo(name, unit, values[0], values[1]);
            default -> null;
          };
    };
  }

  private static @Nullable Quantity ofOne(String name, Quantity argument) {
    double x = argument.value();
    boolean isAngle = argument.isNumber() || argument.hasUnitOf(Quantity.radians(0));
    return switch (name) {
      case "calc", "-webkit-calc" -> argument;
      case "abs" -> argument.withValue(Math.abs(x));
      case "sign" -> Quantity.number(Math.signum(x));
      case "sin" -> isAngle ? Quantity.number(Math.sin(x)) : null;
      case "cos" -> isAngle ? Quantity.number(Math.cos(x)) : null;
      case "tan" -> isAngle ? Quantity.number(Math.tan(x)) : null;
      default -> argument.isNumber() ? ofNumber(name, x) : null;
    };
  }

  private static @Nullable Quantity ofNumber(String name, double x) {
    return switch (name) {
      case "sqrt" -> Quantity.number(Math.sqrt(x));
      case "exp" -> Quantity.number(Math.exp(x));
      case "log" -> Quantity.number(Math.log(x));
      case "asin" -> Quantity.radians(Math.asin(x));
      case "acos" -> Quantity.radians(Math.acos(x));
      case "atan" -> Quantity.radians(Math.atan(x));
      default -> name.startsWith("round ") ? ofTwo(name, Quantity.number(0), x, 1) : null;
    };
  }

  private static @Nullable Quantity ofTwo(String name, Quantity unit, double a, double b) {
    double step = Math.abs(b);
    return switch (name) {
      case "round nearest" -> unit.withValue(Math.floor(a / step + 0.5) * step);
      case "round up" -> unit.withValue(Math.ceil(a / step) * step);
      case "round down" -> unit.withValue(Math.floor(a / step) * step);
      case "round to-zero" -> unit.withValue(a - a % step);
      case "mod" -> unit.withValue(a - Math.floor(a / b) * b);
      case "rem" -> unit.withValue(a % b);
      case "atan2" -> Quantity.radians(Math.atan2(a, b));
      case "pow" -> unit.isNumber() ? Quantity.number(Math.pow(a, b)) : null;
      case "log" -> unit.isNumber() ? Quantity.number(Math.log(a) / Math.log(b)) : null;
      default -> null;
    };
  }
}

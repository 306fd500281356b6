package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands in one pair of brackets of a query, such as {@code min-width: 30em} or {@code 10em <
 * width < 20em}.
 *
 * @param bounds none if the test only asks whether the feature is on
 */
record FeatureTest(String name, List<Bound> bounds) {
  /** A comparison with the feature on its left. The operator ":" also compares keywords. */
  record Bound(String operator, List<CssToken> value) {}

  private static final Pattern PREFIXED = Pattern.compile("(-webkit-|)(min|max)-([a-z].*)");
  private static final Set<String> OFF = Set.of("", "none", "no-preference");

  /** Browsers lay out in 64ths of a pixel, so closer lengths are equal. */
  private static final double PRECISION = 1.0 / 64;

  /** Null if the tokens are no such test. */
  static @Nullable FeatureTest parse(List<CssToken> tokens) {
    List<List<CssToken>> sides = new ArrayList<>();
    List<String> operators = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < tokens.size(); i++) {
      CssToken token = tokens.get(i);
      if (i >= start && (isComparison(token) || token.is(':'))) {
        boolean orEqual = i + 1 < tokens.size() && tokens.get(i + 1).is('=');
        sides.add(CssToken.withoutBlanks(tokens.subList(start, i)));
        operators.add(token.value() + (orEqual ? "=" : ""));
        start = i + (orEqual ? 2 : 1);
      }
    }
    sides.add(CssToken.withoutBlanks(tokens.subList(start, tokens.size())));
    return switch (String.join(" ", operators)) {
      case "" -> named(sides.get(0));
      case ":" -> plain(sides.get(0), sides.get(1));
      case "<", "<=", ">", ">=", "=" ->
          isName(sides.get(0))
              ? named(sides.get(0), new Bound(operators.get(0), sides.get(1)))
              : named(sides.get(1), mirrored(operators.get(0), sides.get(0)));
      case "< <", "< <=", "<= <", "<= <=", "> >", "> >=", ">= >", ">= >=" ->
          named(
              sides.get(1),
              mirrored(operators.get(0), sides.get(0)),
              new Bound(operators.get(1), sides.get(2)));
      default -> null;
    };
  }

  static boolean isComparison(CssToken token) {
    return token.is('<') || token.is('>') || token.is('=');
  }

  private static boolean isName(List<CssToken> side) {
    return side.size() == 1 && side.get(0).kind() == Kind.IDENT;
  }

  private static @Nullable FeatureTest named(List<CssToken> name, Bound... bounds) {
    return isName(name)
        ? new FeatureTest(CssProperties.canonical(name.get(0).value()), List.of(bounds))
        : null;
  }

  private static @Nullable FeatureTest plain(List<CssToken> name, List<CssToken> value) {
    FeatureTest test = named(name, new Bound(":", value));
    Matcher prefixed = PREFIXED.matcher(test == null ? "" : test.name);
    if (!prefixed.matches()) {
      return test;
    }
    Bound bound = new Bound(prefixed.group(2).equals("min") ? ">=" : "<=", value);
    return new FeatureTest(prefixed.group(1) + prefixed.group(3), List.of(bound));
  }

  private static Bound mirrored(String operator, List<CssToken> value) {
    return new Bound(
        operator.contains("<") ? operator.replace('<', '>') : operator.replace('>', '<'), value);
  }

  /** Unknown if there is no such feature, or a value is not of its kind. */
  Truth on(@Nullable Feature feature, CssMath math) {
    if (feature == null) {
      return Truth.UNKNOWN;
    }
    if (bounds.isEmpty()) {
      return Truth.of(
          feature instanceof Feature.Keyword keyword
              ? !OFF.contains(keyword.value())
              : amountOf(feature).value() != 0);
    }
    Truth truth = Truth.YES;
    for (Bound bound : bounds) {
      Truth next = compare(feature, bound, math);
      if (next == Truth.UNKNOWN) {
        return next;
      }
      truth = truth.and(next);
    }
    return truth;
  }

  private static Truth compare(Feature feature, Bound bound, CssMath math) {
    boolean plain = bound.operator.equals(":");
    if (feature instanceof Feature.Keyword keyword) {
      String asked = CssToken.text(bound.value).toLowerCase(Locale.ROOT);
      return plain && keyword.allowed().contains(asked)
          ? Truth.of(asked.equals(keyword.value()))
          : Truth.UNKNOWN;
    }
    Quantity actual = amountOf(feature);
    Quantity asked = askedOf(feature, bound.value, math);
    if (asked == null || (feature instanceof Feature.Flag && !plain)) {
      return Truth.UNKNOWN;
    }
    boolean isLength = actual.hasUnitOf(Quantity.pixels(0));
    if (!asked.hasUnitOf(actual) && !(isLength && asked.isNumber() && asked.value() == 0)) {
      return Truth.UNKNOWN;
    }
    double difference = actual.value() - asked.value();
    boolean equal = Math.abs(difference) <= (isLength ? PRECISION : 1e-9);
    return Truth.of(
        switch (bound.operator) {
          case "<" -> difference < 0;
          case ">" -> difference > 0;
          case "<=" -> difference < 0 || equal;
          case ">=" -> difference > 0 || equal;
          default -> equal;
        });
  }

  private static Quantity amountOf(Feature feature) {
    if (feature instanceof Feature.Amount amount) {
      return amount.value();
    } else if (feature instanceof Feature.Ratio ratio) {
      return Quantity.number(ratio.width() / ratio.height());
    }
    return Quantity.number(
        feature instanceof Feature.Count count ? count.value() : ((Feature.Flag) feature).value());
  }

  private static @Nullable Quantity askedOf(Feature feature, List<CssToken> value, CssMath math) {
    Quantity first = value.isEmpty() ? null : math.valueOf(value.get(0));
    if (first == null) {
      return null;
    }
    if (feature instanceof Feature.Ratio && value.size() == 3 && value.get(1).is('/')) {
      Quantity second = math.valueOf(value.get(2));
      return second != null && second.isNumber() ? first.dividedBy(second) : null;
    }
    boolean whole = feature instanceof Feature.Count || feature instanceof Feature.Flag;
    return value.size() == 1 && (!whole || first.value() % 1 == 0) ? first : null;
  }
}

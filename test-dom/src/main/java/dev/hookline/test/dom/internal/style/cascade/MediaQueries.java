package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Media queries, as a desktop screen with a mouse answers them. */
record MediaQueries(Device device) {
  private static final Pattern AMOUNT = Pattern.compile("([+-]?(?:\\d*+\\.)?\\d++)([a-z]*)");
  private static final Pattern RANGE =
      Pattern.compile("([^<>=]+)([<>]=?|=)([^<>=]+)(?:([<>]=?)([^<>=]+))?");
  private static final Set<String> OFF = Set.of("none", "no-preference");

  /** Whether any query of the list holds; an empty list does. */
  boolean matches(String list) {
    List<CssToken> tokens = CssToken.withoutBlanks(CssTokenizer.tokenize(list));
    return tokens.isEmpty()
        || CssToken.split(tokens, ',').stream().anyMatch(query -> query(query) == Truth.YES);
  }

  private Truth query(List<CssToken> terms) {
    boolean not = !terms.isEmpty() && terms.get(0).is(Kind.IDENT, "not");
    int at = not || (!terms.isEmpty() && terms.get(0).is(Kind.IDENT, "only")) ? 1 : 0;
    if (at == terms.size() || terms.get(at).kind() != Kind.IDENT) {
      return Truth.ofCondition(terms, this::feature);
    }
    CssToken type = terms.get(at);
    Truth truth = Truth.of(type.is(Kind.IDENT, "all") || type.is(Kind.IDENT, "screen"));
    if (at + 1 < terms.size()) {
      if (!terms.get(at + 1).is(Kind.IDENT, "and")) {
        return Truth.UNKNOWN;
      }
      truth = truth.and(Truth.ofCondition(terms.subList(at + 2, terms.size()), this::feature));
    }
    return not ? truth.not() : truth;
  }

  private Truth feature(CssToken term) {
    String text = CssToken.text(CssToken.withoutBlanks(term.children())).toLowerCase(Locale.ROOT);
    Matcher range = RANGE.matcher(text);
    if (range.matches()) {
      Truth first = compare(range.group(1), range.group(2), range.group(3));
      return range.group(4) == null
          ? first
          : first.and(compare(range.group(3), range.group(4), range.group(5)));
    }
    String[] parts = text.split(":", 2);
    String keyword = keyword(parts[0]);
    if (keyword != null) {
      return Truth.of(parts.length == 1 ? !OFF.contains(keyword) : keyword.equals(parts[1]));
    } else if (parts.length == 1) {
      return compare(text, ">", "0");
    } else if (text.startsWith("min-") || text.startsWith("max-")) {
      return compare(parts[0].substring(4), text.startsWith("min-") ? ">=" : "<=", parts[1]);
    }
    return compare(parts[0], "=", parts[1]);
  }

  private Truth compare(String left, String operator, String right) {
    double difference = amount(left) - amount(right);
    return Double.isNaN(difference)
        ? Truth.UNKNOWN
        : Truth.of(operator.contains(difference == 0 ? "=" : difference < 0 ? "<" : ">"));
  }

  private @Nullable String keyword(String feature) {
    return switch (feature) {
      case "orientation" -> device.viewport().height() >= device.viewport().width() ? "portrait" : "landscape";
      case "hover", "any-hover" -> "hover";
      case "pointer", "any-pointer" -> "fine";
      case "prefers-color-scheme" -> device.dark() ? "dark" : "light";
      case "prefers-reduced-motion" -> device.reducedMotion() ? "reduce" : "no-preference";
      case "prefers-contrast", "prefers-reduced-transparency" ->
          "no-preference";
      case "forced-colors" -> "none";
      case "color-gamut" -> "srgb";
      case "display-mode" -> "browser";
      case "scripting" -> "enabled";
      case "update" -> "fast";
      default -> null;
    };
  }

  /** A feature, a ratio or a number with its unit; NaN for anything else. */
  private double amount(String text) {
    return switch (text) {
      case "width", "device-width" -> device.viewport().width();
      case "height", "device-height" -> device.viewport().height();
      case "aspect-ratio" -> (double) device.viewport().width() / device.viewport().height();
      case "resolution" -> 1;
      case "color" -> 8;
      case "grid", "monochrome" -> 0;
      default -> {
        String[] ratio = text.split("/", 2);
        yield literal(ratio[0]) / (ratio.length == 1 ? 1 : literal(ratio[1]));
      }
    };
  }

  private double literal(String text) {
    Matcher parts = AMOUNT.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double number = Double.parseDouble(parts.group(1));
    return switch (parts.group(2)) {
      case "", "px", "x", "dppx" -> number;
      case "em", "rem", "pc" -> number * 16;
      case "in" -> number * 96;
      case "pt" -> number * 96 / 72;
      case "cm" -> number * 96 / 2.54;
      case "mm" -> number * 96 / 25.4;
      case "dpi" -> number / 96;
      case "vw" -> number * device.viewport().width() / 100;
      case "vh" -> number * device.viewport().height() / 100;
      default -> Double.NaN;
    };
  }
}

package dev.hookline.internal.utility;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Spells out what {@code @property} would have made of a value. A browser reads {@code 0} as the
 * length that the syntax asks for, but in a shadow root it is plain text, and a number in {@code
 * calc()}.
 */
final class RegisteredProperties {
  private static final Pattern ZERO =
      Pattern.compile("[+-]?(?:0++\\.?0*+|\\.0++)(?:[eE][+-]?\\d+)?");
  private static final Pattern TYPE = Pattern.compile("<([a-z-]+)>");
  private static final Map<String, String> UNITS =
      Map.of(
          "number", "",
          "integer", "",
          "length", "px",
          "length-percentage", "px",
          "percentage", "%",
          "angle", "deg",
          "time", "s",
          "resolution", "dppx");

  private final Map<String, String> unitsByName = new HashMap<>();

  private RegisteredProperties() {}

  /** The sheet, with a unit on each zero that a registered property starts with or is set to. */
  static List<FlatRule> withUnits(List<FlatRule> sheet) {
    RegisteredProperties properties = new RegisteredProperties();
    sheet.forEach(rule -> rule.body().forEach(properties::register));
    return sheet.stream()
        .map(
            rule ->
                new FlatRule(
                    rule.groups(),
                    rule.selectors(),
                    rule.body().stream().map(node -> properties.spelled(node, "")).toList()))
        .toList();
  }

  private void register(CssNode node) {
    if (node instanceof AtRule rule && rule.name().equals("property")) {
      unitsByName.put(Definitions.nameOf(rule), unitOf(Definitions.descriptor(rule, "syntax", "")));
    }
  }

  /** A zero is of the first type that takes it. Only numbers and lengths do so in every browser. */
  private static String unitOf(String syntax) {
    List<String> units =
        TYPE.matcher(syntax)
            .results()
            .filter(type -> UNITS.containsKey(type.group(1)))
            .map(type -> UNITS.getOrDefault(type.group(1), ""))
            .toList();
    return units.stream()
        .filter(unit -> unit.isEmpty() || unit.equals("px"))
        .findFirst()
        .orElse(units.isEmpty() ? "" : units.get(0));
  }

  /** {@code registered} is the property whose {@code @property} rule holds the node, if any. */
  private CssNode spelled(CssNode node, String registered) {
    if (node instanceof AtRule rule && rule.name().equals("property") && rule.body() != null) {
      String name = Definitions.nameOf(rule);
      List<CssNode> body = rule.body().stream().map(part -> spelled(part, name)).toList();
      return new AtRule(rule.name(), rule.prelude(), body, rule.line());
    }
    if (!(node instanceof Declaration old)) {
      return node;
    }
    String name = old.name().equalsIgnoreCase("initial-value") ? registered : old.name();
    String unit = unitsByName.getOrDefault(name, "");
    if (unit.isEmpty()) {
      return node;
    }
    String value =
        CssTokenizer.tokenize(old.value()).stream()
            .map(part -> isZero(part) ? "0" + unit : CssToken.text(List.of(part)))
            .collect(Collectors.joining());
    return new Declaration(old.name(), value, old.important(), old.line());
  }

  private static boolean isZero(CssToken part) {
    return part.kind() == Kind.NUMBER && ZERO.matcher(part.source()).matches();
  }
}

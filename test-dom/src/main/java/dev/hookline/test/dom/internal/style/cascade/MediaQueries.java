package dev.hookline.test.dom.internal.style.cascade;

import static dev.hookline.test.dom.internal.style.cascade.Feature.firstOf;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Media queries, as Chromium answers them on a desktop screen with a mouse. */
record MediaQueries(Device device) {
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
      return Truth.ofCondition(terms, this::test);
    }
    Truth truth = isType(terms.get(at).value().toLowerCase(Locale.ROOT));
    if (at + 1 < terms.size()) {
      List<CssToken> condition = terms.subList(at + 2, terms.size());
      if (!terms.get(at + 1).is(Kind.IDENT, "and")
          || condition.isEmpty()
          || condition.stream().anyMatch(term -> term.is(Kind.IDENT, "or"))) {
        return Truth.UNKNOWN;
      }
      truth = truth.and(Truth.ofCondition(condition, this::test));
    }
    return not ? truth.not() : truth;
  }

  private static Truth isType(String type) {
    return switch (type) {
      case "all", "screen" -> Truth.YES;
      case "and", "layer", "not", "only", "or" -> Truth.UNKNOWN;
      default -> Truth.NO;
    };
  }

  private Truth test(CssToken term) {
    FeatureTest test = term.kind() == Kind.FUNCTION ? null : FeatureTest.parse(term.children());
    Units units = new Units(device.viewport(), Units.DEFAULT_FONT_SIZE, Units.DEFAULT_FONT_SIZE);
    return test == null ? Truth.UNKNOWN : test.on(feature(test.name()), new CssMath(units));
  }

  private @Nullable Feature feature(String name) {
    return switch (name) {
      case "prefers-color-scheme" ->
          new Feature.Keyword(device.dark() ? "dark" : "light", List.of("light", "dark"));
      case "prefers-reduced-motion" ->
          new Feature.Keyword(
              device.reducedMotion() ? "reduce" : "no-preference",
              List.of("no-preference", "reduce"));
      case "prefers-reduced-transparency" -> firstOf("no-preference", "reduce");
      case "prefers-contrast" -> firstOf("no-preference", "more", "less", "custom");
      case "forced-colors" -> firstOf("none", "active");
      case "hover", "any-hover" -> firstOf("hover", "none");
      case "pointer", "any-pointer" -> firstOf("fine", "coarse", "none");
      case "color-gamut" -> firstOf("srgb", "p3", "rec2020");
      case "dynamic-range" -> firstOf("standard", "high");
      case "display-mode" ->
          firstOf(
              "browser",
              "standalone",
              "fullscreen",
              "minimal-ui",
              "picture-in-picture",
              "window-controls-overlay",
              "tabbed");
      case "scripting" ->
          new Feature.Keyword(
              device.scripting() ? "enabled" : "none", List.of("enabled", "initial-only", "none"));
      case "update" -> firstOf("fast", "slow", "none");
      case "overflow-block" -> firstOf("scroll", "paged", "none");
      case "overflow-inline" -> firstOf("scroll", "none");
      case "device-posture" -> firstOf("continuous", "folded");
      case "scan" -> new Feature.Keyword("", List.of("interlace", "progressive"));
      case "resolution" -> new Feature.Amount(Quantity.dotsPerPixel(1));
      case "-webkit-device-pixel-ratio" -> new Feature.Amount(Quantity.number(1));
      case "color" -> new Feature.Count(8);
      case "color-index", "monochrome" -> new Feature.Count(0);
      case "horizontal-viewport-segments", "vertical-viewport-segments" -> new Feature.Count(1);
      case "grid" -> new Feature.Flag(0);
      case "-webkit-transform-3d" -> new Feature.Flag(1);
      case "device-width", "device-height", "device-aspect-ratio" ->
          feature(name.substring("device-".length()));
      default -> Feature.ofBox(name, device.viewport().width(), device.viewport().height());
    };
  }
}

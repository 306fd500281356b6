package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.test.dom.internal.style.selector.ElementStates;
import dev.hookline.test.dom.internal.style.selector.ElementStates.Size;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers container queries. A container whose size the test has not stated has the viewport's. */
record Containers(Cascade cascade, ElementStates states, Viewport viewport) {
  /** Whether the query holds for the nearest fitting container, from {@code start} upwards. */
  boolean holds(ContainerQuery query, @Nullable ElementStyle start) {
    for (ElementStyle style = start; style != null; style = style.parent()) {
      TreeElement container = style.element();
      if (fits(container, query)) {
        return query.condition().isEmpty()
            || Truth.ofCondition(query.condition(), term -> test(term, container)) == Truth.YES;
      }
    }
    return false;
  }

  private boolean fits(TreeElement element, ContainerQuery query) {
    // A shorthand with a variable in it reaches both longhands whole, so each takes its own side.
    if (!query.name().isEmpty()) {
      String names = cascade.computed(element, "", "container-name").split("/", -1)[0];
      if (!Whitespace.tokens(names).contains(query.name())) {
        return false;
      }
    }
    String type = cascade.computed(element, "", "container-type").toLowerCase(Locale.ROOT);
    List<String> types = Whitespace.tokens(type.substring(type.indexOf('/') + 1));
    return switch (query.needs()) {
      case STYLE -> true;
      case WIDTH -> types.contains("size") || types.contains("inline-size");
      case SIZE -> types.contains("size");
      case UNKNOWN -> false;
    };
  }

  private Truth test(CssToken term, TreeElement container) {
    if (term.kind() == Kind.FUNCTION) {
      CssToken inside = CssTokenizer.tokenize("(" + CssToken.text(term.children()) + ")").get(0);
      return Truth.ofCondition(List.of(inside), each -> testStyle(each.children(), container));
    }
    FeatureTest test = FeatureTest.parse(term.children());
    if (test == null || !cascade.canBeContained(container)) {
      return Truth.UNKNOWN;
    }
    Size size =
        Objects.requireNonNullElse(
            states.statedSize(container), new Size(viewport.width(), viewport.height()));
    String name = test.name().replace("inline-size", "width").replace("block-size", "height");
    return test.on(Feature.ofBox(name, size.width(), size.height()), mathIn(container));
  }

  /** As in Chromium, only custom properties can be asked about. */
  private Truth testStyle(List<CssToken> tokens, TreeElement container) {
    FeatureTest test = FeatureTest.parse(tokens);
    if (test == null || !CssProperties.isCustom(test.name())) {
      return Truth.UNKNOWN;
    }
    String actual = cascade.computed(container, "", test.name());
    if (test.bounds().isEmpty()) {
      return Truth.of(!actual.isEmpty());
    }
    if (test.bounds().get(0).operator().equals(":")) {
      String asked = CssToken.text(CssToken.split(tokens, ':').get(1));
      String value = asked.equals("initial") ? null : cascade.resolve(container, asked);
      return Truth.of(actual.equals(Objects.requireNonNullElse(value, "")));
    }
    CssMath math = mathIn(container);
    Quantity amount = valueOf(actual, math);
    return amount == null ? Truth.NO : test.on(new Feature.Amount(amount), math);
  }

  /** Relative lengths in a query go by the container's font size. */
  private CssMath mathIn(TreeElement container) {
    Deque<TreeElement> fromTop = new ArrayDeque<>();
    for (TreeElement above = container; above != null; above = FlatTree.parent(above)) {
      if (cascade.declared(above, "font-size") != null) {
        fromTop.push(above);
      }
    }
    Units units = new Units(viewport, Units.DEFAULT_FONT_SIZE, Units.DEFAULT_FONT_SIZE);
    for (TreeElement element : fromTop) {
      String size = cascade.computed(element, "", "font-size");
      Quantity length = valueOf("calc(" + size.replace("%", "em / 100") + ")", new CssMath(units));
      if (length != null && length.hasUnitOf(Quantity.pixels(0))) {
        double rem = element.isDocumentElement() ? length.value() : units.rem();
        units = new Units(viewport, length.value(), rem);
      }
    }
    return new CssMath(units);
  }

  private static @Nullable Quantity valueOf(String text, CssMath math) {
    List<CssToken> tokens = CssToken.trim(CssTokenizer.tokenize(text));
    return tokens.size() == 1 ? math.valueOf(tokens.get(0)) : null;
  }
}

package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * One condition of an {@code @container} rule.
 *
 * @param name that which the container must have, or empty for any
 * @param needs the kind of container that can answer all of the condition
 */
record ContainerQuery(String name, List<CssToken> condition, Needs needs) {
  /** From the least to the most that a condition can ask of its container. */
  enum Needs {
    STYLE,
    WIDTH,
    SIZE,
    UNKNOWN
  }

  private static final Set<String> RESERVED = Set.of("none", "and", "or");

  /** The conditions of a rule, any of which makes it apply. Malformed ones are left out. */
  static List<ContainerQuery> parse(String prelude) {
    List<ContainerQuery> queries = new ArrayList<>();
    for (List<CssToken> part : CssToken.split(CssTokenizer.tokenize(prelude), ',')) {
      List<CssToken> terms = CssToken.withoutBlanks(part);
      if (terms.isEmpty()) {
        continue;
      }
      CssToken first = terms.get(0);
      boolean named = first.kind() == Kind.IDENT && !first.is(Kind.IDENT, "not");
      String name = named ? first.value() : "";
      List<CssToken> condition = terms.subList(named ? 1 : 0, terms.size());
      if (!RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
        queries.add(new ContainerQuery(name, condition, needsOf(condition)));
      }
    }
    return queries;
  }

  private static Needs needsOf(List<CssToken> condition) {
    EnumSet<Needs> all = EnumSet.of(Needs.STYLE);
    Truth.ofCondition(
        condition,
        term -> {
          all.add(needsOf(term));
          return Truth.UNKNOWN;
        });
    return Collections.max(all);
  }

  private static Needs needsOf(CssToken term) {
    if (term.kind() == Kind.FUNCTION) {
      return term.is(Kind.FUNCTION, "style") ? Needs.STYLE : Needs.UNKNOWN;
    }
    FeatureTest test = FeatureTest.parse(term.children());
    return switch (test == null ? "" : test.name()) {
      case "width", "inline-size" -> Needs.WIDTH;
      case "height", "block-size", "aspect-ratio", "orientation" -> Needs.SIZE;
      default -> Needs.UNKNOWN;
    };
  }
}

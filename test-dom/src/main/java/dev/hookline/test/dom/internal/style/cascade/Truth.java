package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import java.util.List;
import java.util.function.Function;

/** The three-valued logic of conditional rules, from least to most true. */
enum Truth {
  NO,
  UNKNOWN,
  YES;

  static Truth of(boolean value) {
    return value ? YES : NO;
  }

  /** Evaluates {@code not}, {@code and}, {@code or} and brackets; {@code leaf} does the rest. */
  static Truth ofCondition(List<CssToken> condition, Function<CssToken, Truth> leaf) {
    List<CssToken> terms = CssToken.withoutBlanks(condition);
    if (terms.size() == 2 && terms.get(0).is(Kind.IDENT, "not")) {
      return ofTerm(terms.get(1), leaf).not();
    }
    if (terms.size() % 2 == 0) {
      return UNKNOWN;
    }
    Truth truth = ofTerm(terms.get(0), leaf);
    for (int i = 1; i < terms.size(); i += 2) {
      boolean and = terms.get(1).is(Kind.IDENT, "and");
      if (!terms.get(i).is(Kind.IDENT, and ? "and" : "or")) {
        return UNKNOWN;
      }
      Truth next = ofTerm(terms.get(i + 1), leaf);
      truth = and ? truth.and(next) : truth.not().and(next.not()).not();
    }
    return truth;
  }

  private static Truth ofTerm(CssToken term, Function<CssToken, Truth> leaf) {
    List<CssToken> inside = CssToken.trim(term.children());
    if (term.kind() != Kind.PARENTHESES || inside.isEmpty()) {
      return term.kind() == Kind.FUNCTION ? leaf.apply(term) : UNKNOWN;
    }
    CssToken first = inside.get(0);
    boolean nests =
        first.is(Kind.IDENT, "not")
            || (!first.children().isEmpty()
                && inside.stream().noneMatch(FeatureTest::isComparison));
    return nests ? ofCondition(inside, leaf) : leaf.apply(term);
  }

  Truth not() {
    return this == UNKNOWN ? UNKNOWN : of(this == NO);
  }

  Truth and(Truth other) {
    return compareTo(other) < 0 ? this : other;
  }
}

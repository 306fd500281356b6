package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssParser;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.List;

/** The conditions of {@code @supports}. */
final class Supports {
  private Supports() {}

  static boolean holds(String condition) {
    return Truth.ofCondition(CssTokenizer.tokenize(condition), Supports::test) == Truth.YES;
  }

  /** A declaration counts as supported unless it is malformed or meant for another browser. */
  private static Truth test(CssToken test) {
    String inside = CssToken.text(test.children());
    if (test.kind() == Kind.FUNCTION) {
      return Truth.of(
          test.is(Kind.FUNCTION, "selector") && new SelectorList(inside, null).isValid());
    }
    List<CssNode> nodes = CssParser.parseBlock(inside);
    return Truth.of(
        nodes.size() == 1
            && nodes.get(0) instanceof Declaration declaration
            && !declaration.name().matches("-(moz|ms|o|apple)-.*")
            && CssProperties.isValid(declaration));
  }
}

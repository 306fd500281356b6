package dev.hookline.element;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.StyleRule;
import dev.hookline.internal.css.CssParser;
import dev.hookline.internal.css.CssPrinter;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.List;
import java.util.stream.Collectors;

/** Rewrites a sheet for a component with no shadow root, so that it stays within that element. */
final class LightStyles {
  private final String host;

  private LightStyles(String tag) {
    this.host = CssPrinter.escape(tag);
  }

  static String scopedTo(String tag, String css) {
    return CssPrinter.print(new LightStyles(tag).scope(CssParser.parseSheet(css)));
  }

  private List<CssNode> scope(List<CssNode> nodes) {
    return nodes.stream().map(this::scope).toList();
  }

  private CssNode scope(CssNode node) {
    if (node instanceof StyleRule rule) {
      String selectors =
          CssToken.split(CssTokenizer.tokenize(rule.selector()), ',').stream()
              .map(this::selector)
              .collect(Collectors.joining(", "));
      return new StyleRule(selectors, rule.body(), rule.line());
    }
    if (node instanceof AtRule rule && rule.body() != null && rule.isGroup()) {
      return new AtRule(rule.name(), rule.prelude(), scope(rule.body()), rule.line());
    }
    return node;
  }

  private String selector(List<CssToken> tokens) {
    if (tokens.size() > 1 && tokens.get(0).is(':')) {
      CssToken name = tokens.get(1);
      String rest = CssToken.text(tokens.subList(2, tokens.size()));
      if (name.is(Kind.IDENT, "host")) {
        return host + rest;
      }
      if (name.is(Kind.FUNCTION, "host")) {
        return host + ":is(" + CssToken.text(name.children()) + ")" + rest;
      }
    }
    return host + " " + CssToken.text(tokens);
  }
}

package dev.hookline.internal.css;

import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import dev.hookline.internal.css.CssToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads rules and declarations. As in a browser, a broken one is dropped and the rest are kept. The
 * only errors are those of {@link CssTokenizer}'s limits.
 */
public final class CssParser {
  private CssParser() {}

  /** The rules of a style sheet. */
  public static List<CssNode> parseSheet(String css) {
    return nodes(CssTokenizer.tokenize(css), true);
  }

  /** The inside of a block, such as a {@code style} attribute. */
  public static List<CssNode> parseBlock(String css) {
    return nodes(CssTokenizer.tokenize(css), false);
  }

  private static List<CssNode> nodes(List<CssToken> tokens, boolean top) {
    List<CssNode> nodes = new ArrayList<>();
    for (int start = 0; start < tokens.size(); start++) {
      CssToken first = tokens.get(start);
      if (first.isBlank() || (top && isHtmlCommentMark(first))) {
        continue;
      }
      boolean endsAtSemicolon = !top || first.kind() == Kind.AT_KEYWORD;
      boolean endsAtBlock = top || !startsCustomProperty(tokens.subList(start, tokens.size()));
      int end = start;
      while (end < tokens.size()
          && !(endsAtSemicolon && tokens.get(end).is(';'))
          && !(endsAtBlock && tokens.get(end).kind() == Kind.BRACES)) {
        end++;
      }
      CssToken block = end < tokens.size() && !tokens.get(end).is(';') ? tokens.get(end) : null;
      CssNode node = node(tokens.subList(start, end), block, top);
      if (node != null) {
        nodes.add(node);
      }
      start = end;
    }
    return List.copyOf(nodes);
  }

  private static @Nullable CssNode node(
      List<CssToken> head, @Nullable CssToken block, boolean top) {
    if (head.isEmpty() || isBroken(head)) {
      return null;
    }
    CssToken first = head.get(0);
    List<CssNode> body = block == null ? null : nodes(block.children(), false);
    if (first.kind() == Kind.AT_KEYWORD) {
      String name = first.value().toLowerCase(Locale.ROOT);
      return new AtRule(name, trimmed(head.subList(1, head.size())), body, first.line());
    }
    if (body == null) {
      return top ? null : declaration(head);
    }
    return head.stream().anyMatch(token -> token.is(';')) || startsCustomProperty(head)
        ? null
        : new StyleRule(trimmed(head), body, first.line());
  }

  private static @Nullable Declaration declaration(List<CssToken> tokens) {
    int colon = colonAfterName(tokens);
    if (colon < 0) {
      return null;
    }
    List<CssToken> value = CssToken.trim(tokens.subList(colon + 1, tokens.size()));
    boolean important = false;
    if (!value.isEmpty() && value.get(value.size() - 1).is(Kind.IDENT, "important")) {
      List<CssToken> rest = CssToken.trim(value.subList(0, value.size() - 1));
      important = !rest.isEmpty() && rest.get(rest.size() - 1).is('!');
      value = important ? rest.subList(0, rest.size() - 1) : value;
    }
    CssToken name = tokens.get(0);
    String text = trimmed(value);
    return (text.isEmpty() && !name.value().startsWith("--"))
            || value.stream().anyMatch(token -> token.is('!'))
        ? null
        : new Declaration(name.value(), text, important, name.line());
  }

  private static boolean startsCustomProperty(List<CssToken> tokens) {
    return tokens.get(0).value().startsWith("--") && colonAfterName(tokens) >= 0;
  }

  /** Where the colon is if the tokens start as a declaration does, or else -1. */
  private static int colonAfterName(List<CssToken> tokens) {
    int at = 1;
    while (at < tokens.size() && tokens.get(at).isBlank()) {
      at++;
    }
    return tokens.get(0).kind() == Kind.IDENT && at < tokens.size() && tokens.get(at).is(':')
        ? at
        : -1;
  }

  private static boolean isBroken(List<CssToken> tokens) {
    for (CssToken token : tokens) {
      if (token.kind() == Kind.BAD || isBroken(token.children())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHtmlCommentMark(CssToken token) {
    return token.is(Kind.DELIMITER, "<!--") || token.is(Kind.DELIMITER, "-->");
  }

  private static String trimmed(List<CssToken> tokens) {
    return CssToken.text(CssToken.trim(tokens));
  }
}

package dev.hookline.internal.css;

import dev.hookline.internal.css.CssToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes selectors apart and puts them together. */
public final class CssSelectors {
  /** Each level of nesting can multiply both the number of selectors and their length. */
  private static final int MAX_NESTED_LENGTH = 100_000;

  private CssSelectors() {}

  /** The members of a selector list. */
  public static List<String> split(String list) {
    return CssToken.split(CssTokenizer.tokenize(list), ',').stream().map(CssToken::text).toList();
  }

  /** The name of the class whose dot is at this position, if one is. */
  public static @Nullable String classAt(List<CssToken> tokens, int at) {
    return at + 1 < tokens.size()
            && tokens.get(at).is('.')
            && tokens.get(at + 1).kind() == Kind.IDENT
        ? tokens.get(at + 1).value()
        : null;
  }

  /** The selector with each use of a class replaced by other text. */
  public static String replaceClass(String selector, String name, String replacement) {
    return replaceClass(CssTokenizer.tokenize(selector), name, replacement);
  }

  private static String replaceClass(List<CssToken> tokens, String name, String replacement) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      if (name.equals(classAt(tokens, i))) {
        text.append(replacement);
        i++;
      } else {
        text.append(
            tokens.get(i).around(replaceClass(tokens.get(i).children(), name, replacement)));
      }
    }
    return text.toString();
  }

  /**
   * Each of the nested selectors written out in full, under each of the parents.
   *
   * @throws IllegalArgumentException if they would be unreasonably long
   */
  public static List<String> nest(List<String> parents, List<String> nested) {
    List<String> all = new ArrayList<>();
    long length = 0;
    for (String parent : parents) {
      for (String selector : nested) {
        long uses = Math.max(1, selector.chars().filter(c -> c == '&').count());
        length += uses * parent.length() + selector.length();
        if (length > MAX_NESTED_LENGTH) {
          throw new IllegalArgumentException(
              "The nested selector \"%s\" comes to more than the limit of %d characters when it is written out with its parents."
                  .formatted(selector, MAX_NESTED_LENGTH));
        }
        all.add(nest(parent, selector));
      }
    }
    return all;
  }

  /** A nested selector written out in full, with {@code parent} for each {@code &}. */
  public static String nest(String parent, String nested) {
    List<CssToken> tokens = CssTokenizer.tokenize(nested);
    boolean compound = CssTokenizer.tokenize(parent).stream().noneMatch(CssSelectors::combines);
    String inner = compound && parent.matches("(?s)[.#:\\[].*") ? parent : ":is(" + parent + ")";
    boolean leads = !tokens.isEmpty() && tokens.get(0).is('&');
    if (!leads && CssToken.all(tokens).noneMatch(token -> token.is('&'))) {
      return parent + " " + nested;
    }
    String rest = withParent(tokens.subList(leads ? 1 : 0, tokens.size()), inner);
    return foldIntoHost(CssTokenizer.tokenize(leads ? parent + rest : rest));
  }

  private static String withParent(List<CssToken> tokens, String parent) {
    return tokens.stream()
        .map(token -> token.is('&') ? parent : token.around(withParent(token.children(), parent)))
        .collect(Collectors.joining());
  }

  /** {@code :host[open]} matches nothing: what is asked of a host has to go in its parentheses. */
  private static String foldIntoHost(List<CssToken> tokens) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      CssToken token = tokens.get(i);
      if (i > 0
          && tokens.get(i - 1).is(':')
          && (token.is(Kind.IDENT, "host") || token.is(Kind.FUNCTION, "host"))) {
        int end = i + 1;
        while (end < tokens.size()
            && !combines(tokens.get(end))
            && !startsPseudoElement(tokens, end)) {
          end++;
        }
        String asked = CssToken.text(token.children()) + CssToken.text(tokens.subList(i + 1, end));
        text.append(asked.isEmpty() ? "host" : "host(" + asked + ")");
        i = end - 1;
      } else {
        text.append(token.around(foldIntoHost(token.children())));
      }
    }
    return text.toString();
  }

  private static boolean combines(CssToken token) {
    return token.isBlank() || token.is('>') || token.is('+') || token.is('~') || token.is(',');
  }

  private static boolean startsPseudoElement(List<CssToken> tokens, int at) {
    if (!tokens.get(at).is(':') || at + 1 == tokens.size()) {
      return false;
    }
    CssToken next = tokens.get(at + 1);
    return next.is(':') || next.is(Kind.IDENT, "before") || next.is(Kind.IDENT, "after");
  }
}

package dev.hookline.test.dom.internal.capture;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import dev.hookline.internal.css.CssPrinter;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.test.dom.internal.style.cascade.Device;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Writes CSS that loads nothing, and that takes the focus, the pointer and the user's preferences
 * from the test instead of from whoever looks at the copy.
 */
record InertCss(Device device) {
  private static final Set<String> LOADING_FUNCTIONS =
      Set.of("url", "src", "image", "image-set", "-webkit-image-set");
  private static final Set<String> PREFERENCES =
      Set.of("prefers-color-scheme", "prefers-reduced-motion", "scripting");

  /** A sheet, or the inside of a {@code style} attribute. */
  String rules(List<CssNode> nodes) {
    StringBuilder css = new StringBuilder();
    for (CssNode node : nodes) {
      if (node instanceof Declaration declaration) {
        css.append(CssPrinter.escape(declaration.name())).append(':');
        css.append(valueOf(declaration)).append(declaration.important() ? "!important;" : ";");
      } else if (node instanceof StyleRule rule) {
        css.append(selector(CssTokenizer.tokenize(rule.selector())));
        css.append('{').append(rules(rule.body())).append('}');
      } else if (node instanceof AtRule rule && !rule.name().equals("import")) {
        css.append('@')
            .append(CssPrinter.escape(rule.name()))
            .append(' ')
            .append(value(rule.prelude()));
        css.append(rule.body() == null ? ";" : "{" + rules(rule.body()) + "}");
      }
    }
    return css.toString();
  }

  private String valueOf(Declaration declaration) {
    String value = declaration.value();
    if (declaration.name().equals("color-scheme")
        && value.contains("light")
        && value.contains("dark")) {
      return device.dark() ? "dark" : "light";
    }
    return value(value);
  }

  /** A property's value, or a list of media queries. */
  String value(String css) {
    return css.indexOf('(') < 0 ? css : value(CssTokenizer.tokenize(css));
  }

  private String value(List<CssToken> tokens) {
    StringBuilder css = new StringBuilder();
    for (CssToken token : tokens) {
      if (token.kind() == Kind.BAD || loads(token)) {
        css.append("none");
      } else if (isPreference(token)) {
        boolean holds = device.matches(CssToken.text(List.of(token)));
        css.append(holds ? "(width >= 0px)" : "(width < 0px)");
      } else {
        css.append(token.around(value(token.children())));
      }
    }
    return css.toString();
  }

  private static boolean loads(CssToken token) {
    List<CssToken> inside = CssToken.withoutBlanks(token.children());
    if (token.is(Kind.FUNCTION, "url") && inside.size() == 1) {
      return inside.get(0).kind() != Kind.STRING || !isLocal(inside.get(0).value());
    }
    return token.kind() == Kind.URL
        ? !isLocal(token.value())
        : token.kind() == Kind.FUNCTION && LOADING_FUNCTIONS.contains(lowerCase(token));
  }

  private static boolean isLocal(String url) {
    return url.startsWith("#") || InertAttributes.isEmbedded(url);
  }

  private static boolean isPreference(CssToken token) {
    List<CssToken> inside = CssToken.withoutBlanks(token.children());
    return token.kind() == Kind.PARENTHESES
        && !inside.isEmpty()
        && PREFERENCES.contains(lowerCase(inside.get(0)));
  }

  private static String selector(List<CssToken> tokens) {
    StringBuilder css = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      CssToken token = tokens.get(i);
      boolean isPseudoClass =
          token.is(':') && i + 1 < tokens.size() && tokens.get(i + 1).kind() == Kind.IDENT;
      String standIn =
          isPseudoClass ? CapturedStates.selectorFor(lowerCase(tokens.get(i + 1))) : null;
      if (standIn == null) {
        css.append(token.around(selector(token.children())));
      } else {
        css.append(standIn);
        i++;
      }
    }
    return css.toString();
  }

  private static String lowerCase(CssToken token) {
    return token.value().toLowerCase(Locale.ROOT);
  }
}

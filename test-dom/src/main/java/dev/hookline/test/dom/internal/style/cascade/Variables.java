package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces {@code var()} for one question to the cascade. Null is CSS's invalid value. */
final class Variables {
  /** As in a browser, a value that grows or nests past a limit is invalid. */
  private static final int MAX_LENGTH = 1 << 20;

  private static final int MAX_DEPTH = 256;

  private record Key(StyledBox box, String name) {}

  private final ScreenSearch lookup;
  private final Map<Key, @Nullable String> known = new HashMap<>();
  private final List<Key> open = new ArrayList<>();
  private final Set<Key> cyclic = new HashSet<>();
  private int depth;

  /** Takes the function that computes a custom property. It may call {@link #resolve} again. */
  Variables(ScreenSearch lookup) {
    this.lookup = lookup;
  }

  interface ScreenSearch {
    @Nullable String value(StyledBox box, String property, Variables variables);
  }

  static boolean areUsedIn(String value) {
    return value.indexOf('(') >= 0 && value.toLowerCase(Locale.ROOT).contains("var(");
  }

  /** The value that a box declares for a property, with the box's variables put in. */
  @Nullable String resolve(StyledBox box, String property, String value) {
    Key key = new Key(box, property);
    int earlier = open.indexOf(key);
    if (earlier >= 0) {
      cyclic.addAll(open.subList(earlier, open.size()));
      return null;
    }
    if (!known.containsKey(key)) {
      open.add(key);
      StringBuilder text = new StringBuilder();
      boolean valid = append(CssTokenizer.tokenize(value), box, text);
      open.remove(open.size() - 1);
      known.put(key, valid && !cyclic.contains(key) ? text.toString().strip() : null);
    }
    return known.get(key);
  }

  private boolean append(List<CssToken> tokens, StyledBox box, StringBuilder text) {
    boolean valid = ++depth <= MAX_DEPTH;
    for (int i = 0; i < tokens.size() && depth <= MAX_DEPTH; i++) {
      CssToken token = tokens.get(i);
      if (token.is(Kind.FUNCTION, "var")) {
        valid &= appendVariable(CssToken.trim(token.children()), box, text);
      } else {
        valid &= append(token.children(), box, text.append(token.source()));
        text.append(token.kind().closer());
      }
    }
    depth--;
    return valid && text.length() <= MAX_LENGTH;
  }

  private boolean appendVariable(List<CssToken> arguments, StyledBox box, StringBuilder text) {
    if (arguments.isEmpty()
        || !CssProperties.isCustom(arguments.get(0).value())
        || text.length() > MAX_LENGTH) {
      return false;
    }
    String value = lookup.value(box, arguments.get(0).value(), this);
    if (value != null) {
      text.append(value);
      return true;
    }
    List<CssToken> rest = CssToken.trim(arguments.subList(1, arguments.size()));
    return !rest.isEmpty()
        && rest.get(0).is(',')
        && append(CssToken.trim(rest.subList(1, rest.size())), box, text);
  }
}

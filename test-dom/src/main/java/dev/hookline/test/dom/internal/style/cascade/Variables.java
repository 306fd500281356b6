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
  /** As in a browser, a value that grows past a limit is invalid. */
  private static final int MAX_LENGTH = 1 << 20;

  private static final int MAX_TOTAL_LENGTH = 16 * MAX_LENGTH;

  /** How far one attempt recurses before it is {@link Postponed}. */
  private static final int MAX_DEPTH = 128;

  private record Key(StyledBox box, String name) {}

  private record Declared(Key key, String value) {}

  /** Unwinds a long chain of variables, which is then finished from its far end. */
  @SuppressWarnings("serial") // It never leaves this class.
  private static final class Postponed extends RuntimeException {}

  private final Lookup lookup;
  private final Map<Key, @Nullable String> known = new HashMap<>();

  /** The values being resolved, each of which waits for the next. */
  private final List<Declared> open = new ArrayList<>();

  private final Map<Key, Integer> placesInOpen = new HashMap<>();
  private final Set<Key> cyclic = new HashSet<>();
  private int depth;
  private long totalLength;

  /** Takes the function that computes a custom property. It may call {@link #resolve} again. */
  Variables(Lookup lookup) {
    this.lookup = lookup;
  }

  interface Lookup {
    @Nullable String value(StyledBox box, String property, Variables variables);
  }

  static boolean areUsedIn(String value) {
    return value.indexOf('(') >= 0 && value.toLowerCase(Locale.ROOT).contains("var(");
  }

  /** The value that a box declares for a property, with the box's variables put in. */
  @Nullable String resolve(StyledBox box, String property, String value) {
    Key key = new Key(box, property);
    if (known.containsKey(key)) {
      return known.get(key);
    }
    Integer earlier = placesInOpen.putIfAbsent(key, open.size());
    if (earlier != null) {
      open.subList(earlier, open.size()).forEach(member -> cyclic.add(member.key));
      return null;
    }
    open.add(new Declared(key, value));
    if (open.size() == 1) {
      finishAll();
    } else if (depth < MAX_DEPTH) {
      finishInnermost();
    } else {
      throw new Postponed();
    }
    return known.get(key);
  }

  private void finishAll() {
    while (!open.isEmpty()) {
      try {
        finishInnermost();
      } catch (Postponed tooDeep) {
        depth = 0;
      }
    }
  }

  private void finishInnermost() {
    Declared declared = open.get(open.size() - 1);
    StringBuilder text = new StringBuilder();
    boolean valid = append(CssTokenizer.tokenize(declared.value), declared.key.box, text);
    totalLength += text.length();
    if (totalLength > MAX_TOTAL_LENGTH) {
      throw new IllegalArgumentException(
          "Cannot compute %s: its variables come to more than %d characters."
              .formatted(open.get(0).key.name, MAX_TOTAL_LENGTH));
    }
    open.remove(open.size() - 1);
    placesInOpen.remove(declared.key);
    known.put(
        declared.key, valid && !cyclic.contains(declared.key) ? text.toString().strip() : null);
  }

  private boolean append(List<CssToken> tokens, StyledBox box, StringBuilder text) {
    depth++;
    boolean valid = true;
    for (CssToken token : tokens) {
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

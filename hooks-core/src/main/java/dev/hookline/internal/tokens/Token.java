package dev.hookline.internal.tokens;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One value, as typed, under a path of keys and the conditions of its variations. */
record Token(List<String> path, List<TokenCondition> conditions, String value, Place place) {
  /** What a key or a prefix may be. */
  static final String WORD = "[\\p{L}\\p{M}\\p{N}_./-]+";

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  /** A key as it goes into a name, with a hyphen for the spaces between its words. */
  static String hyphenated(String key) {
    return SPACES.matcher(key).replaceAll(" ").strip().replace(' ', '-');
  }

  String name() {
    return String.join("-", path);
  }

  /** The name by which a page overrides it, less the two dashes. */
  String longName(String prefix) {
    StringBuilder before = new StringBuilder(prefix);
    StringBuilder after = new StringBuilder();
    for (TokenCondition condition : conditions) {
      (condition.leading() ? before.append('-') : after.append("--")).append(condition.label());
    }
    return before + "--" + name() + after;
  }

  /** The attribute selectors under which it applies. */
  String selector() {
    return conditions.stream().map(TokenCondition::selector).collect(Collectors.joining());
  }

  /** Its name within a group such as {@code color-primary} or {@code color.primary}, if in it. */
  @Nullable String nameIn(String typed) {
    String group = typed.indexOf(' ') < 0 ? typed : hyphenated(typed);
    for (int i = 1; i <= path.size(); i++) {
      List<String> start = path.subList(0, i);
      if (String.join("-", start).equals(group) || String.join(".", start).equals(group)) {
        return String.join("-", path.subList(Math.min(i, path.size() - 1), path.size()));
      }
    }
    return null;
  }
}

package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.regex.JsPattern;
import dev.hookline.test.internal.explore.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Makes a text that fits a {@code pattern}. It knows characters, classes, groups, alternatives and
 * counts, and passes over the rest, so a result may not fit.
 */
final class PatternSamples {
  private static final String ALPHABET = "1aA2bB3cC xX9-_.@/:+";
  private static final int MOST_REPEATS = 100;

  /** A group's opening, a class, an escape or a character. */
  private static final Pattern ATOM =
      Pattern.compile(
          "\\((?:\\?(?:<?[=!]|:|<\\w+>))?|\\[(?:\\\\.|[^\\]\\\\])*+]|\\\\[pP]\\{[^}]*}|\\\\?.");

  private static final Pattern COUNT = Pattern.compile("(?:([*+?])|\\{(\\d{1,9})(?:,\\d*)?})\\??");

  private final String pattern;
  private final RandomGenerator random;
  private int position;

  private PatternSamples(String pattern, RandomGenerator random) {
    this.pattern = pattern;
    this.random = random;
  }

  static String of(String pattern, RandomGenerator random) {
    return new PatternSamples(pattern, random).alternatives();
  }

  /** Reads up to the end of the present group. */
  private String alternatives() {
    List<StringBuilder> texts = new ArrayList<>(List.of(new StringBuilder()));
    for (String atom = next(ATOM); !atom.isEmpty() && !atom.equals(")"); atom = next(ATOM)) {
      if (atom.equals("|")) {
        texts.add(new StringBuilder());
      } else {
        String text = sampleOf(atom);
        texts.get(texts.size() - 1).append(text.repeat(text.length() > MOST_REPEATS ? 1 : count()));
      }
    }
    return Weights.any(texts, random).toString();
  }

  private String sampleOf(String atom) {
    if (atom.startsWith("(")) {
      String inside = alternatives();
      return atom.endsWith("=") || atom.endsWith("!") ? "" : inside;
    }
    if (atom.equals("^") || atom.equals("$")) {
      return "";
    }
    JsPattern one;
    try {
      one = JsPattern.compile(atom);
    } catch (PatternSyntaxException needsItsContext) {
      return "";
    }
    List<String> fitting =
        (ALPHABET + atom).codePoints().mapToObj(Character::toString).filter(one::matches).toList();
    return fitting.isEmpty() ? "" : fitting.get(random.nextInt(Math.min(3, fitting.size())));
  }

  private int count() {
    Matcher count = COUNT.matcher(next(COUNT));
    if (!count.matches()) {
      return 1;
    }
    if (count.group(2) != null) {
      return Math.min(Integer.parseInt(count.group(2)), MOST_REPEATS);
    }
    return count.group(1).equals("?") ? random.nextInt(2) : 1 + random.nextInt(3);
  }

  /** Takes what the expression matches here, which may be nothing. */
  private String next(Pattern expression) {
    Matcher matcher = expression.matcher(pattern).region(position, pattern.length());
    if (!matcher.lookingAt()) {
      return "";
    }
    position = matcher.end();
    return matcher.group();
  }
}

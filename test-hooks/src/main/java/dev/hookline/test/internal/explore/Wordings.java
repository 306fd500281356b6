package dev.hookline.test.internal.explore;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.Set;

/**
 * Hashes a text by its wording. Words that the explorer typed count as one, and numbers by their
 * size, or else each new value would look like a new screen.
 */
public final class Wordings {
  /** Up to here numbers are told apart, as those of a wizard's steps have to be. */
  private static final int EXACT_NUMBERS = 20;

  private static final int LONGEST_WORD = 24;
  private static final int SHORTEST_PREFIX = 3;
  private static final int MOST_KEPT = 50_000;
  private static final Pattern TOKEN = Pattern.compile("-?[0-9]+|[\\p{L}\\p{M}]+|\\S");

  /**
   * The two hashes of one text.
   *
   * @param words leaves out numbers too, so that "Count: 3" stays the same button
   */
  public record Wording(long words, long withNumbers) {}

  private final Set<String> typed = new HashSet<>();
  private final Map<String, Wording> known = new HashMap<>();

  /** {@code values} are the texts that may be typed. */
  public Wordings(Collection<String> values) {
    for (String value : values) {
      TOKEN.matcher(value).results().forEach(token -> typed.add(token.group()));
    }
  }

  /** The number itself up to {@code exact}, and from there one value for each doubling. */
  static int roughly(long number, int exact) {
    return number <= exact ? (int) number : exact + Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  public Wording of(String text) {
    if (known.size() > MOST_KEPT) {
      known.clear();
    }
    return known.computeIfAbsent(text, this::read);
  }

  private Wording read(String text) {
    long words = 0;
    long numbers = 0;
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      char last = token.charAt(token.length() - 1);
      if (last >= '0' && last <= '9') {
        numbers = Sight.mix(numbers, sizeOf(token));
      } else if (!isTyped(token)) {
        words = Sight.mix(words, token.hashCode());
      }
    }
    return new Wording(words, Sight.mix(words, numbers));
  }

  private static int sizeOf(String number) {
    if (number.startsWith("-")) {
      return -1;
    }
    return number.length() > 6
        ? Integer.MAX_VALUE
        : roughly(Long.parseLong(number), EXACT_NUMBERS);
  }

  /** Typing after other text joins two values into one word. */
  private boolean isTyped(String word) {
    if (word.length() > LONGEST_WORD || typed.contains(word)) {
      return true;
    }
    for (int end = SHORTEST_PREFIX; end < word.length(); end++) {
      if (typed.contains(word.substring(0, end)) && typed.contains(word.substring(end))) {
        return true;
      }
    }
    return false;
  }
}

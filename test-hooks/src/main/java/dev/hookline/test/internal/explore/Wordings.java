package dev.hookline.test.internal.explore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hashes a text by its wording, or else each new value would look like a new screen. Numbers count
 * by their size. A word that was typed before the subject first showed it is data, and is left out.
 */
public final class Wordings {
  /** What stands for data in a text. */
  public static final String DATA = "…";

  /** Up to here numbers are told apart, as those of a wizard's steps have to be. */
  private static final int EXACT_NUMBERS = 20;

  private static final int SHORTEST_PART = 3;
  private static final int MOST_RECENT = 50;
  private static final int MOST_KEPT = 50_000;
  private static final Pattern TOKEN = Pattern.compile("-?[0-9]+|[\\p{L}\\p{M}]+|\\S");
  private static final Pattern NO_LETTER = Pattern.compile("\\P{L}+");
  private static final Pattern MUCH_DATA = Pattern.compile("[0-9.\\-]*+…[…0-9.\\-\\s]*(?<!\\s)");
  private static final Pattern LONG_RUN = Pattern.compile("[\\w+/=-]{16,}");
  private static final Pattern IRREGULAR = Pattern.compile("[0-9]|[a-z][A-Z]");

  /**
   * The hashes of one text.
   *
   * @param words leaves out numbers too, so that "Count: 3" stays the same button
   * @param exact leaves out only what {@link #withoutIds} does
   */
  public record Wording(long words, long withNumbers, int exact) {}

  private final Set<String> typedWords = new HashSet<>();
  private final Deque<String> recentLetters = new ArrayDeque<>();

  /** Each word is judged once, so that a control keeps its kind for the whole exploration. */
  private final Map<String, Boolean> isData = new HashMap<>();

  private final Map<String, Wording> known = new HashMap<>();

  /** The number itself up to {@code exact}, and from there one value for each doubling. */
  static int roughly(long number, int exact) {
    return number <= exact ? (int) number : exact + Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  /** Blanks out what looks like a UUID, a session's id or a token, which is new in each run. */
  public static String withoutIds(String text) {
    return LONG_RUN
        .matcher(text)
        .replaceAll(run -> IRREGULAR.matcher(run.group()).find() ? DATA : "$0");
  }

  /** Call this before the subject can show the text. */
  public void noteTyped(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    TOKEN.matcher(lower).results().forEach(token -> typedWords.add(token.group()));
    recentLetters.addFirst(NO_LETTER.matcher(lower).replaceAll(""));
    if (recentLetters.size() > MOST_RECENT) {
      recentLetters.removeLast();
    }
  }

  public Wording of(String text) {
    if (known.size() > MOST_KEPT) {
      known.clear();
    }
    return known.computeIfAbsent(text, this::read);
  }

  /** The text with {@link #DATA} in place of each stretch of data. */
  public String withoutData(String text) {
    String marked =
        TOKEN
            .matcher(withoutIds(text))
            .replaceAll(token -> !isNumber(token.group()) && isData(token.group()) ? DATA : "$0");
    return MUCH_DATA.matcher(marked).replaceAll(DATA);
  }

  private Wording read(String text) {
    String stable = withoutIds(text);
    long words = 0;
    long numbers = 0;
    for (Matcher tokens = TOKEN.matcher(stable); tokens.find(); ) {
      String token = tokens.group();
      if (isNumber(token)) {
        numbers = Sight.mix(numbers, sizeOf(token));
      } else if (!isData(token)) {
        words = Sight.mix(words, token.hashCode());
      }
    }
    return new Wording(words, Sight.mix(words, numbers), stable.hashCode());
  }

  private static boolean isNumber(String token) {
    char last = token.charAt(token.length() - 1);
    return last >= '0' && last <= '9';
  }

  private static int sizeOf(String number) {
    if (number.startsWith("-")) {
      return -1;
    }
    return number.length() > 6 ? Integer.MAX_VALUE : roughly(Long.parseLong(number), EXACT_NUMBERS);
  }

  private boolean isData(String word) {
    return word.equals(DATA) || isData.computeIfAbsent(word, this::wasTyped);
  }

  /** A page may cut a value short, change its case or join its words. */
  private boolean wasTyped(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return typedWords.contains(lower)
        || (lower.length() >= SHORTEST_PART
            && recentLetters.stream().anyMatch(letters -> letters.contains(lower)));
  }
}

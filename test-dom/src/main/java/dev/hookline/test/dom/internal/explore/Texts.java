package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.forms.Bounds;
import dev.hookline.test.dom.internal.forms.PatternCheck;
import dev.hookline.test.dom.internal.forms.Scale;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.internal.explore.Sight;
import dev.hookline.test.internal.explore.Weights;
import dev.hookline.test.internal.explore.Wordings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Texts that suit a field, by its type, its limits and its name, and texts that try it hard. */
public final class Texts {
  private static final List<String> WORDS =
      List.of(
          "Ada",
          "Grace",
          "Ada Lovelace",
          "kelp",
          "pike",
          "Tench",
          "river bank",
          "minnow",
          "Wade",
          "eel",
          "Zander",
          "barbel");
  private static final List<String> COUNTS =
      List.of("1", "2", "3", "4", "5", "7", "10", "12", "25", "42", "100");
  private static final int LONGEST_MENTIONED = 1_000;

  /** Why a value is wanted. Each has turns of its own, so that each gets every value. */
  enum Purpose {
    FILLING_IN,
    VARYING
  }

  /** What to type in a field whose type, name or label has one of some words. */
  private record Hint(Pattern words, List<String> values) {
    Hint(String words, String... values) {
      this(Pattern.compile("(?i)" + words), List.of(values));
    }
  }

  private static final List<Hint> HINTS =
      List.of(
          new Hint("e-?mail", "ada@example.com", "grace@example.com"),
          new Hint("passw|passphrase", "Kelp-Forest-42!"),
          new Hint("\\burl|website", "https://example.com/"),
          new Hint("\\btel\\b|phone|mobile", "5550100123"),
          new Hint("\\bzip|postal|postcode", "12345"),
          new Hint("cv[cv]|csc", "123"),
          new Hint("card|cc-number", "4242424242424242"),
          new Hint("\\bpin\\b|one-time|\\botp", "1234", "123456"),
          new Hint("\\bage\\b", "42", "18"),
          new Hint("year", "2024", "1980"),
          new Hint("\\bdate|birth|bday", "2024-06-15", "1980-03-09"),
          new Hint(
              "numeric|decimal|number|amount|quantity|qty|price|\\bcount\\b|total|people|guests",
              COUNTS.toArray(String[]::new)));

  /** What a page asks to have typed, such as a coupon's code or a word that confirms. */
  private static final Pattern CODE =
      Pattern.compile("\\b[A-Z][A-Z0-9-]{2,}\\b|(?<=[\"“])[^\"“”\\s][^\"“”]*(?=[\"”])");

  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,12}(?:\\.[0-9]{1,4})?");

  private final List<String> supplied;
  private final Map<Long, Integer> turns = new HashMap<>();
  private final Map<String, List<String>> byHints = new HashMap<>();

  /** {@code supplied} are the test's own values, which any field may get. */
  public Texts(List<String> supplied) {
    this.supplied = supplied;
  }

  /** A value that the field's own constraints accept, if one can be found. */
  String ordinary(Control field, Survey survey, RandomGenerator random) {
    TreeElement element = field.element();
    if (!supplied.isEmpty() && random.nextInt(5) < 2) {
      return Weights.any(supplied, random);
    }
    if (element.is(InputType.NUMBER)) {
      String number =
          random.nextInt(3) == 0
              ? mentionedNumber(survey, random)
              : Weights.any(random.nextBoolean() ? COUNTS : numbersFor(field), random);
      return Scale.format(Bounds.of(element).nearest(new BigDecimal(number)));
    }
    if (random.nextInt(5) == 0) {
      return fromPage(element, survey, random);
    }
    if (random.nextInt(10) == 0) {
      // The page's own code may want a form that the field gives no hint of.
      return Weights.any(HINTS, random).values.get(0);
    }
    List<String> suited = suited(field);
    // Two fields that have to agree, as a password and its repetition do, then mostly will.
    String text = random.nextBoolean() ? suited.get(0) : Weights.any(suited, random);
    String pattern = element.attribute("pattern");
    return pattern != null && PatternCheck.rejects(element, List.of(text))
        ? PatternSamples.of(pattern, random)
        : fitted(text, element);
  }

  /** An empty, long, foreign or boundary value. */
  String odd(Control field, Survey survey, RandomGenerator random) {
    TreeElement element = field.element();
    List<String> limits = OddTexts.limitsOf(element);
    if (!limits.isEmpty() && random.nextInt(3) == 0) {
      return Weights.any(limits, random);
    }
    boolean isNumber = element.is(InputType.NUMBER);
    int luck = random.nextInt(10);
    if (luck == 0) {
      return "";
    }
    if (isNumber || luck < (wantsNumber(field) ? 7 : 3)) {
      return random.nextInt(3) == 0
          ? Weights.any(OddTexts.around(new BigDecimal(mentionedNumber(survey, random))), random)
          : Weights.any(OddTexts.NUMBERS, random);
    }
    if (luck == 9) {
      return element.is("textarea") && random.nextBoolean()
          ? "Ada\n\nGrace\n"
          : fromPage(element, survey, random);
    }
    return Weights.any(OddTexts.WORDS, random);
  }

  /** Gives each odd value its turn in this kind of field, where drawing them would miss some. */
  String nextOdd(Control field, Purpose purpose) {
    boolean isNumber = field.element().is(InputType.NUMBER);
    List<List<String>> sources =
        List.of(
            isNumber ? List.of("") : OddTexts.WORDS,
            OddTexts.limitsOf(field.element()),
            OddTexts.NUMBERS,
            isNumber
                ? COUNTS
                : OddTexts.twistsOf(field.value().isEmpty() ? suited(field).get(0) : field.value()),
            supplied);
    List<String> values = new ArrayList<>();
    for (int rank = 0; rank < Math.max(OddTexts.WORDS.size(), supplied.size()); rank++) {
      for (List<String> source : sources) {
        if (rank < source.size()) {
          values.add(source.get(rank));
        }
      }
    }
    int turn =
        turns.merge(Sight.mix(field.place().kind(), Sight.hashOf(purpose)), 1, Integer::sum) - 1;
    return values.get(turn % values.size());
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  static List<String> numbersOn(Survey survey) {
    return matches(NUMBER, shownOn(survey));
  }

  private boolean wantsNumber(Control field) {
    return suited(field).stream().allMatch(Texts::isNumber);
  }

  private List<String> numbersFor(Control field) {
    return wantsNumber(field) ? suited(field) : COUNTS;
  }

  /** A number that the page shows, such as a balance or a limit, or that a field holds. */
  private static String mentionedNumber(Survey survey, RandomGenerator random) {
    List<String> numbers = numbersOn(survey);
    return Weights.any(numbers.isEmpty() ? COUNTS : numbers, random);
  }

  private static List<String> shownOn(Survey survey) {
    List<String> texts = new ArrayList<>(survey.texts());
    for (Control control : survey.controls()) {
      if (control.sort() == Control.Sort.TEXT && !control.value().isEmpty()) {
        texts.add(control.value());
      }
    }
    // What differs from run to run must not get into a step.
    texts.replaceAll(Wordings::withoutIds);
    return texts;
  }

  private static List<String> matches(Pattern pattern, List<String> texts) {
    return texts.stream()
        .flatMap(text -> pattern.matcher(text).results())
        .map(MatchResult::group)
        .toList();
  }

  private List<String> suited(Control field) {
    String hints =
        Stream.of("type", "inputmode", "autocomplete", "name", "placeholder")
            .map(field.element()::attributeOrEmpty)
            .collect(Collectors.joining(" ", field.name() + " ", ""));
    return byHints.computeIfAbsent(
        hints,
        text ->
            HINTS.stream()
                .filter(hint -> hint.words.matcher(text).find())
                .map(Hint::values)
                .findFirst()
                .orElse(WORDS));
  }

  /** A code, a number or a length that the page mentions, or one of its texts, as for a search. */
  private static String fromPage(TreeElement field, Survey survey, RandomGenerator random) {
    if (random.nextInt(3) == 0) {
      String number = mentionedNumber(survey, random);
      int length = (int) Math.min(Double.parseDouble(number), LONGEST_MENTIONED);
      return switch (random.nextInt(3)) {
        case 0 -> "1".repeat(length);
        case 1 -> "x".repeat(length + random.nextInt(2));
        default -> number;
      };
    }
    List<String> texts = shownOn(survey);
    texts.add(Objects.requireNonNullElse(field.attribute("placeholder"), WORDS.get(0)));
    List<String> codes = matches(CODE, texts);
    if (!codes.isEmpty() && random.nextInt(3) > 0) {
      return Weights.any(codes, random);
    }
    int[] text = TextMatch.normalise(Weights.any(texts, random)).codePoints().toArray();
    return new String(text, 0, Math.min(text.length, random.nextBoolean() ? 2 : 30));
  }

  private static String fitted(String text, TreeElement field) {
    int missing = Math.min(field.intAttribute("minlength", 0), 10_000) - text.length();
    return missing > 0 ? text + text.substring(text.length() - 1).repeat(missing) : text;
  }
}

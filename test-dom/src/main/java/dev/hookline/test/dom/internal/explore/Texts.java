package dev.hookline.test.dom.internal.explore;

import java.util.ArrayList;
import dev.hookline.test.dom.internal.forms.Bounds;
import java.util.stream.Collectors;
import java.util.HashMap;
import dev.hookline.test.dom.internal.tree.InputType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import dev.hookline.test.dom.internal.forms.PatternCheck;
import dev.hookline.test.dom.internal.forms.Scale;
import java.util.stream.Stream;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.internal.explore.Weights;

import java.math.BigDecimal;
import java.util.random.RandomGenerator;

/** Texts that suit a field, by its type, its limits and its name, and texts that try it hard. */
public final class Texts {
  private static final List<String> WORDS = List.of("Ada", "Grace", "Ada Lovelace", "kelp");
  private static final List<String> COUNTS = List.of("1", "2", "3", "5", "10", "42", "100");
  private static final List<String> ODD_NUMBERS =
      List.of("0", "-1", "1", "2.5", "0.1", "007", "1000", "2147483647", "99999999999", "1e3", "-");

  private static final List<String> ODD_WORDS =
      List.of(
          "",
          " ",
          "  Ada ",
          "ADA",
          "q",
          "null",
          "日本語",
          "Привет",
          "שלום",
          "Éßİ",
          "🎣🐟",
          "<b>&\"'",
          "q,z;",
          "(*[\\",
          "50% $1",
          "q/z?#",
          "x".repeat(300));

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
  private static final Pattern CODE = Pattern.compile("\\b[A-Z][A-Z0-9-]{2,}\\b|(?<=[\"“])[^\"“”\\s][^\"“”]*(?=[\"”])");

  private final List<String> supplied;
  private final Map<String, List<String>> byHints = new HashMap<>();

  /** {@code supplied} are the test's own values, which any field may get. */
  public Texts(List<String> supplied) {
    this.supplied = supplied;
  }

  /** The texts that do not come from a page. */
  public List<String> vocabulary() {
    Stream<List<String>> hinted = HINTS.stream().map(Hint::values);
    return Stream.concat(Stream.of(supplied, WORDS, ODD_WORDS), hinted).flatMap(List::stream).toList();
  }

  /** A value that the field's own constraints accept, if one can be found. */
  String ordinary(Control field, Survey survey, RandomGenerator random) {
    TreeElement element = field.element();
    if (!supplied.isEmpty() && random.nextInt(5) < 2) {
      return Weights.any(supplied, random);
    }
    if (element.is(InputType.NUMBER)) {
      return Scale.format(Bounds.of(element).nearest(new BigDecimal(Weights.any(COUNTS, random))));
    }
    if (random.nextInt(6) == 0) {
      return fromPage(element, survey, random);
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
    List<String> limits = limitsOf(element);
    if (!limits.isEmpty() && random.nextInt(3) == 0) {
      return Weights.any(limits, random);
    }
    boolean isNumber = element.is(InputType.NUMBER);
    boolean wantsNumber = isNumber || Character.isDigit(suited(field).get(0).charAt(0));
    int luck = random.nextInt(10);
    if (luck == 0) {
      return "";
    }
    if (isNumber || luck < (wantsNumber ? 7 : 3)) {
      return Weights.any(random.nextInt(4) == 0 ? COUNTS : ODD_NUMBERS, random);
    }
    if (luck == 9) {
      return element.is("textarea") ? "Ada\n\nGrace\n" : fromPage(element, survey, random);
    }
    return Weights.any(ODD_WORDS, random);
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

  /** A code that the page mentions, or else one of its texts or their start, as for a search. */
  private static String fromPage(TreeElement field, Survey survey, RandomGenerator random) {
    List<String> texts = new ArrayList<>(survey.texts());
    texts.add(Objects.requireNonNullElse(field.attribute("placeholder"), WORDS.get(0)));
    List<String> codes =
        texts.stream().flatMap(text -> CODE.matcher(text).results()).map(it -> it.group()).toList();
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

  /** The values at each of the field's limits, and just beyond. */
  private static List<String> limitsOf(TreeElement field) {
    List<String> values = new ArrayList<>();
    for (String limit : List.of("min", "max")) {
      BigDecimal number = Scale.number(field.attribute(limit));
      for (int offset = -1; number != null && offset <= 1; offset++) {
        values.add(Scale.format(number.add(BigDecimal.valueOf(offset))));
      }
    }
    for (String limit : List.of("minlength", "maxlength")) {
      int length = field.intAttribute(limit, 0);
      if (length > 0 && length <= 10_000) {
        values.addAll(List.of("x".repeat(length - 1), "x".repeat(length)));
      }
    }
    return values;
  }
}

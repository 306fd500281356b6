package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A test of a text that can say what it wants. White space is normalised before the test. */
public final class TextMatch implements Predicate<String> {
  private enum Kind {
    WHOLE("\"%s\""),
    PART("something containing \"%s\""),
    PATTERN("something matching /%s/"),
    PREDICATE("something that passes the predicate");

    final String wording;

    Kind(String wording) {
      this.wording = wording;
    }
  }

  private final Predicate<String> test;
  private final Kind kind;
  private final String sample;

  private TextMatch(Predicate<String> test, Kind kind, String sample) {
    this.test = test;
    this.kind = kind;
    this.sample = sample;
  }

  public static TextMatch of(String text) {
    String whole = normalise(Objects.requireNonNull(text, "The text to match is null."));
    return new TextMatch(whole::equals, Kind.WHOLE, whole);
  }

  public static TextMatch of(Pattern pattern) {
    Objects.requireNonNull(pattern, "The pattern to match is null.");
    return new TextMatch(pattern.asPredicate(), Kind.PATTERN, pattern.pattern());
  }

  public static TextMatch of(Predicate<String> test) {
    Objects.requireNonNull(test, "The predicate to match is null.");
    return test instanceof TextMatch match ? match : new TextMatch(test, Kind.PREDICATE, "");
  }

  public static TextMatch containing(String text) {
    String part = normalise(Objects.requireNonNull(text, "The text to match is null."));
    if (part.isEmpty()) {
      throw new IllegalArgumentException("containing(...) needs some text, or it matches all.");
    }
    return new TextMatch(whole -> whole.contains(part), Kind.PART, part);
  }

  /** A no-break space counts as a space, because it looks like one. */
  public static String normalise(String text) {
    return Whitespace.collapse(text.replace('\u00A0', ' ').replace('\u202F', ' '));
  }

  @Override
  public boolean test(String text) {
    return test.test(normalise(text));
  }

  /** Whether a text would pass if it and the one sought were both simplified in this way. */
  boolean passesAfter(UnaryOperator<String> simplify, String text) {
    String simple = simplify.apply(text);
    String wanted = simplify.apply(sample);
    return switch (kind) {
      case WHOLE -> simple.equals(wanted);
      case PART -> !wanted.isEmpty() && simple.contains(wanted);
      // A pattern cannot be simplified, and a predicate is never shown a text that is not there.
      case PATTERN -> test.test(simple) || test.test(Lookalikes.plain(text));
      case PREDICATE -> false;
    };
  }

  /** The text that near misses should resemble. */
  String sample() {
    return sample;
  }

  @Override
  public String toString() {
    return kind.wording.formatted(Escapes.show(sample));
  }
}

package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A test of a text that can say what it wants. White space is normalised before the test. */
public final class TextMatch implements Predicate<String> {
  private final Predicate<String> test;
  private final String kind;
  private final String sample;

  private TextMatch(Predicate<String> test, String kind, String sample) {
    this.test = test;
    this.kind = kind;
    this.sample = sample;
  }

  public static TextMatch of(String text) {
    String whole = normalise(Objects.requireNonNull(text, "The text to match is null."));
    return new TextMatch(whole::equals, "\"%s\"", whole);
  }

  public static TextMatch of(Pattern pattern) {
    Objects.requireNonNull(pattern, "The pattern to match is null.");
    return new TextMatch(pattern.asPredicate(), "something matching /%s/", pattern.pattern());
  }

  public static TextMatch of(Predicate<String> test) {
    Objects.requireNonNull(test, "The predicate to match is null.");
    return test instanceof TextMatch match
        ? match
        : new TextMatch(test, "something that passes the predicate", "");
  }

  public static TextMatch containing(String text) {
    String part = normalise(Objects.requireNonNull(text, "The text to match is null."));
    if (part.isEmpty()) {
      throw new IllegalArgumentException("containing(...) needs some text, or it matches all.");
    }
    return new TextMatch(whole -> whole.contains(part), "something containing \"%s\"", part);
  }

  /** A no-break space counts as a space, because it looks like one. */
  public static String normalise(String text) {
    return Whitespace.collapse(text.replace('\u00A0', ' ').replace('\u202F', ' '));
  }

  @Override
  public boolean test(String text) {
    return test.test(normalise(text));
  }

  /** The text that near misses should resemble. */
  String sample() {
    return sample;
  }

  @Override
  public String toString() {
    return kind.formatted(sample);
  }
}

package dev.hookline.test.internal.explore;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A test's named checks of a screen or of a hook's value. Immutable. */
public final class Rules<T extends @Nullable Object> {
  private record Rule<T extends @Nullable Object>(String name, Consumer<? super T> check) {}

  private final List<Rule<T>> rules;

  public Rules() {
    this(List.of());
  }

  private Rules(List<Rule<T>> rules) {
    this.rules = rules;
  }

  public Rules<T> with(String name, Consumer<? super T> check) {
    Rule<T> added =
        new Rule<>(
            Objects.requireNonNull(name, "The rule's name is null."),
            Objects.requireNonNull(check, "The rule is null."));
    return new Rules<>(Stream.concat(rules.stream(), Stream.of(added)).toList());
  }

  /** Throws a {@link BrokenRule} for the first rule that throws. */
  public void check(T state) {
    for (Rule<T> rule : rules) {
      try {
        rule.check.accept(state);
      } catch (AssertionError | Exception thrown) {
        String detail = thrown instanceof AssertionError ? thrown.getMessage() : null;
        throw new BrokenRule(
            "The rule \"" + rule.name + "\" is broken",
            detail == null ? thrown.toString() : detail.strip(),
            thrown);
      }
    }
  }
}

package dev.hookline.test.dom.assertj;

import dev.hookline.test.dom.AuditOptions;
import dev.hookline.test.dom.Searchable;
import dev.hookline.test.dom.internal.assertion.AuditChecks;
import dev.hookline.test.dom.internal.assertion.Check;
import dev.hookline.test.dom.internal.assertion.ContentChecks;
import dev.hookline.test.dom.internal.assertion.TreeChecks;
import dev.hookline.test.dom.internal.assertion.Verdict;
import dev.hookline.test.dom.internal.query.TextMatch;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.assertj.core.api.AbstractAssert;

/** The assertions that a screen and an element share. */
public abstract sealed class SearchableAssert<
        S extends SearchableAssert<S, T>, T extends Searchable>
    extends AbstractAssert<S, T> permits ElementAssert, ScreenAssert {
  SearchableAssert(T actual, Class<S> type) {
    super(actual, type);
  }

  /**
   * Checks the whole text, including hidden text. A run of white space counts as one space.
   *
   * <pre>{@code
   * assertThat(screen.get(byRole(Role.STATUS))).hasText("3 items");
   * assertThat(screen).hasText(containing("items"));
   * }</pre>
   *
   * @throws AssertionError if the text is different
   */
  public final S hasText(String text) {
    return meets(ContentChecks.text(TextMatch.of(text)));
  }

  /** Its text has the pattern somewhere in it. */
  public final S hasText(Pattern pattern) {
    return meets(ContentChecks.text(TextMatch.of(pattern)));
  }

  /** Its text passes the test. */
  public final S hasText(Predicate<String> test) {
    return meets(ContentChecks.text(TextMatch.of(test)));
  }

  /** Its accessibility tree is this, leaving aside blank lines and a common indent. */
  public final S hasAccessibilityTree(String tree) {
    return meets(TreeChecks.tree(tree));
  }

  /** Its accessibility tree is the one in this file. A missing file is written, and fails once. */
  public final S matchesSnapshot(Path file) {
    return meets(TreeChecks.snapshot(file));
  }

  /** As {@link #hasAccessibilityTree}, for the {@link Searchable#fullAccessibilityTree}. */
  public final S hasFullAccessibilityTree(String tree) {
    return meets(TreeChecks.fullTree(tree));
  }

  /** As {@link #matchesSnapshot}, for the {@link Searchable#fullAccessibilityTree}. */
  public final S matchesFullSnapshot(Path file) {
    return meets(TreeChecks.fullSnapshot(file));
  }

  /** Its {@linkplain Searchable#audit() audit} finds no violation. */
  public final S passesAudit() {
    return passesAudit(AuditOptions.all());
  }

  /** The same, without the rules and parts that the options leave out. */
  public final S passesAudit(AuditOptions options) {
    return meets(AuditChecks.passes(options));
  }

  final S meets(Check<T> check) {
    return expect(true, check);
  }

  final S fails(Check<T> check) {
    return expect(false, check);
  }

  private S expect(boolean holds, Check<T> check) {
    isNotNull();
    Verdict verdict = check.on(actual);
    if (verdict.holds() != holds) {
      throw failure("%s", holds ? verdict.message() : verdict.negatedMessage());
    }
    return myself;
  }
}

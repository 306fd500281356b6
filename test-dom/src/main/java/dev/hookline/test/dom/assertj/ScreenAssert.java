package dev.hookline.test.dom.assertj;

import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.internal.assertion.PageChecks;
import dev.hookline.test.dom.internal.query.TextMatch;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Assertions on a whole screen. */
public final class ScreenAssert extends SearchableAssert<ScreenAssert, Screen> {
  ScreenAssert(Screen screen) {
    super(screen, ScreenAssert.class);
  }

  /** The path of its address is this, encoded or not. */
  public ScreenAssert hasPath(String path) {
    return meets(PageChecks.path(path));
  }

  /** The query of its address is exactly this, such as {@code q=a+b&page=2}; empty for none. */
  public ScreenAssert hasQuery(String query) {
    return meets(PageChecks.query(query));
  }

  /** Its query has exactly these decoded values for the name. Give none if it must be absent. */
  public ScreenAssert hasQueryParameter(String name, String... values) {
    return meets(PageChecks.queryParameter(name, List.of(values)));
  }

  /** Its title is this, with white space normalised. */
  public ScreenAssert hasTitle(String title) {
    return meets(PageChecks.title(TextMatch.of(title)));
  }

  /** Its title has the pattern somewhere in it. */
  public ScreenAssert hasTitle(Pattern pattern) {
    return meets(PageChecks.title(TextMatch.of(pattern)));
  }

  /** Its title passes the test. */
  public ScreenAssert hasTitle(Predicate<String> test) {
    return meets(PageChecks.title(TextMatch.of(test)));
  }

  /** Its page came with this HTTP status. */
  public ScreenAssert hasStatus(int status) {
    return meets(PageChecks.status(status));
  }
}

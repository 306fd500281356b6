package dev.hookline.test.internal.explore;

import dev.hookline.test.internal.code.Language;
import org.jspecify.annotations.Nullable;

/** The options that every explorer has. A null budget is left to the explorer. */
public record Settings(Language language, long seed, @Nullable Integer budget, boolean strict) {
  /** The defaults, for a test that has just called a method of {@code entry}. */
  public static Settings forCallerOf(Class<?> entry) {
    SearchHost host = SearchHost.current();
    return new Settings(
        host == null ? Language.ofCallerOf(entry) : host.language(), 0, null, false);
  }

  public Settings withSeed(long next) {
    return new Settings(language, next, budget, strict);
  }

  public Settings withBudget(int actions) {
    if (actions < 1) {
      throw new IllegalArgumentException(
          "The budget is at least 1 action, but is " + actions + ".");
    }
    return new Settings(language, seed, actions, strict);
  }

  public Settings inStrictMode() {
    return new Settings(language, seed, budget, true);
  }
}

package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.regex.JsPattern;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** An input's {@code pattern}, which a browser ignores unless it compiles with the v flag. */
public final class PatternCheck {
  private PatternCheck() {}

  /** Why a browser ignores this pattern, as a clause; null if it does not. */
  public static @Nullable String whyIgnored(String pattern) {
    try {
      JsPattern.compile(pattern);
      return null;
    } catch (PatternSyntaxException refused) {
      return refused.getDescription();
    }
  }

  /**
   * Whether the input has a pattern, and one of these values does not match it.
   *
   * @throws IllegalArgumentException if finding out would take too long
   */
  public static boolean rejects(TreeElement input, List<String> values) {
    String source = input.attribute("pattern");
    if (source == null) {
      return false;
    }
    try {
      return !values.stream().allMatch(JsPattern.compile(source)::matches);
    } catch (PatternSyntaxException ignoredByBrowsers) {
      return false;
    } catch (JsPattern.TooManySteps tooMany) {
      throw new IllegalArgumentException(
          "Cannot check the %d characters of %s against the pattern \"%s\": %s. Rewrite it so that a text can match in only one way."
              .formatted(
                  FormControl.of(input).value().length(), input, source, tooMany.getMessage()),
          tooMany);
    }
  }
}

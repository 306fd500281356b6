package usage.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hookline.style.StyleSheet;
import dev.hookline.style.StyleStep;
import dev.hookline.style.Tokens;
import dev.hookline.style.Utilities;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs that multiply give a result or a refusal. */
class StyleLimitsTest {
  /** The pattern for each number from 1, with the number before it as its second argument. */
  private static String repeated(String pattern, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> pattern.formatted(i, i - 1))
        .collect(Collectors.joining());
  }

  @Test
  void aClassRuleMayNameTwoLargeGroupsButNotThree() {
    String group = ": {" + repeated("t%d: 1, ", 200) + "}\n";
    StyleStep classes = Tokens.yaml("a" + group + "b" + group + "c" + group).classes();
    assertThat(StyleSheet.of(".--a .--b { top: var(--a) }").with(classes).css())
        .hasLineCount(40_000);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StyleSheet.of(".--a .--b .--c { top: var(--a) }").with(classes))
        .withMessageContaining(".--a (200 tokens) and .--b (200 tokens)")
        .withMessageContaining("limit of 4000000 characters");
  }

  @Test
  void aClassRuleCannotNameGroupsWithoutEnd() {
    StyleStep classes = Tokens.yaml(repeated("g%d: {a: 1}\n", 2000)).classes();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StyleSheet.of(repeated(".--g%d ", 2000) + "{}").with(classes))
        .withMessageContaining("32 groups");
  }

  @ParameterizedTest
  @ValueSource(strings = {"& &, & & {", "& & {", "&.a, &.b {"})
  void nestedSelectorsCannotMultiplyWithoutBound(String level) {
    String css = ".x {" + level.repeat(20) + "@apply p; top: 0" + "}".repeat(21);
    Utilities utilities = Utilities.from(StyleSheet.of(".p { padding: 0 }"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Utilities.from(StyleSheet.of(css)))
        .withMessageContaining("limit of 100000 characters");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StyleSheet.of(css).with(utilities))
        .withMessageContaining("limit of 100000 characters");
  }

  @Test
  void aLongSelectorCannotBeRepeatedWithoutBound() {
    String css = "." + "x".repeat(50_000) + "{" + "@media print { top: 0 }".repeat(1000) + "}";
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Utilities.from(StyleSheet.of(css)))
        .withMessageContaining("limit of 4000000 characters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a0: &a0 [1]            | a%1$d: &a%1$d [*a%2$d, *a%2$d]                              | 25
      a0: &a0 {x: 1}         | a%1$d: &a%1$d {$extensions: *a%2$d}                         | 5000
      a0: &a0 {x: 1}         | a%1$d: &a%1$d {<<: [*a%2$d, *a%2$d], k%1$d: 1}              | 5000
      a0: {x: {$value: 1}}   | a%1$d: {p: {$extends: '{a%2$d}'}, q: {$extends: '{a%2$d}'}} | 25
      a5000: {x: 1}          | a%2$d: {$extends: '{a%1$d}'}                                | 5000
      a0: {$value: 1}        | a%1$d: {$value: '{a%2$d}'}                                  | 5000
      a5000: {$value: 1}     | a%2$d: {$value: 'x{a%1$d}'}                                 | 5000
      a0: {$value: 1}        | a%1$d: {$value: '{a%2$d}{a%2$d}{a%2$d}'}                    | 25
      """)
  void aliasesAndReferencesAreBounded(String first, String next, int count) {
    String yaml = first + repeated("\n" + next, count);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tokens.yaml(yaml).css())
        .withMessageContaining("the limit of");
  }

  @Test
  void notesAndThePartsOfValuesDoNotCountAsTokens() {
    String color = "{\"$value\": {\"colorSpace\": \"hsl\", \"components\": [1, 2, 3]}}";
    Tokens tokens = Tokens.json("{" + repeated("\"c%d\": " + color + ",", 4999) + "\"d\": 1}");
    assertThat(tokens.css()).hasLineCount(5002);
  }
}

package usage.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static usage.styles.Css.line;

import dev.hookline.style.StyleSheet;
import dev.hookline.style.Utilities;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisteredPropertiesTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      <length>,                0,       0px
      <length-percentage>,     -0.0,    0px
      <length>+,               0 1em 0, 0px 1em 0px
      auto | <length>,         0,       0px
      <percentage> | <length>, 0,       0px
      <angle>,                 0,       0deg
      <time>,                  0,       0s
      <number> | <length>,     0,       0
      <integer>,               0,       0
      *,                       0,       0
      """)
  void aZeroGetsTheUnitThatItsSyntaxGaveIt(String syntax, String typed, String spelled) {
    String minified =
        ".a{top:calc(1px + var(--w))}.b{--w:%2$s}@property --w{syntax:\"%1$s\";inherits:false;initial-value:%2$s}"
            .formatted(syntax, typed);
    Utilities utilities = Utilities.from(StyleSheet.of(minified));
    assertThat(line(StyleSheet.of("p { @apply a } i { @apply b }").with(utilities).css()))
        .contains("::backdrop { --w: " + spelled + " }", "i { --w: " + spelled + " }");
  }
}

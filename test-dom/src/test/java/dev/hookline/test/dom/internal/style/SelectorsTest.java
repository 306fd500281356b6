package dev.hookline.test.dom.internal.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hookline.test.dom.internal.page.Selectors;
import dev.hookline.test.dom.internal.page.TestPage;
import dev.hookline.test.dom.internal.tree.FlatTree;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorsTest {
  private final TestPage test =
      new TestPage(
          """
          <div id=a lang=en-GB><i id=b class="x w-1/2"></i><b id=c title="One two">c</b>
          <i id=d dir=rtl></i></div><fieldset id=e disabled><input id=f placeholder=p></fieldset>""");

  private String found(String selector) {
    return String.join(
        "",
        FlatTree.descendants(test.page.body(), Selectors.compile(selector)).stream()
            .map(TestPage::id)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bd  | body DIV > i
      b   | .x.w-1\\/2
      cd  | .x + *, #b ~ i
      c   | [title~=two][title^="one" i]
      ''  | [title=one], [title*=""], .w
      bd  | div > :nth-child(odd)
      d   | :nth-child(2 of i)
      cd  | div > :nth-last-child(-n + 2)
      c   | div :only-of-type
      d   | :is(i, :odd):not(.x)
      ab  | :has(> b), :has(+ b)
      bd  | :lang(en):empty
      d   | :dir(rtl)
      ef  | :disabled
      f   | :placeholder-shown
      """)
  void itMatches(String ids, String selector) {
    assertThat(found(selector)).isEqualTo(ids);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a >           | it ends too soon
      a:odd         | :odd is not a known pseudo-class
      a#1           | "1" is out of place
      [a=1]         | [a=1] is not of the form [name] or [name="value"]
      :nth-child(x) | "x" is not of the form 2n+1
      a::before     | a pseudo-element cannot be searched for
      """)
  void aBadSelectorIsRefusedWithTheReason(String selector, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selectors.compile(selector))
        .withMessage("\"%s\" is not a CSS selector for elements: %s.", selector, reason);
  }

  @Test
  @Tag("soak")
  @Timeout(300)
  void anyInputGivesMatchesOrAClearError() {
    String[] pieces =
        "i;.;#;x; ;>;+;,;&;*;:;::;[;];=;';(;);\\;/**/;:is(;:has(;:not(;:host(;::slotted(;:nth-child(;2n;of"
            .split(";", -1);
    Random random = new Random(4);
    for (int run = 0; run < 5_000 * Integer.getInteger("soak.factor", 1); run++) {
      StringBuilder selector = new StringBuilder();
      random.ints(random.nextInt(7), 0, pieces.length).forEach(i -> selector.append(pieces[i]));
      try {
        assertThat(found(selector.toString())).matches("a?b?c?d?e?f?");
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageContaining("is not a CSS selector for elements: ");
      }
    }
  }
}

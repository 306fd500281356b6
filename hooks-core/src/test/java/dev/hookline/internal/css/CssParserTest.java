package dev.hookline.internal.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class CssParserTest {
  private static String reprint(String css) {
    return CssPrinter.print(CssParser.parseSheet(css)).replaceAll("\\s+", " ").strip();
  }

  @Test
  void rulesNestAndKnowTheirLines() {
    assertThat(
            CssParser.parseSheet(
                "\uFEFF@LAYER a;\r\n/*\n*/p {\rtop: .50em ! IMPORTANT;\na:hover{}}"))
        .containsExactly(
            new AtRule("layer", "a", null, 1),
            new StyleRule(
                "p",
                List.of(
                    new Declaration("top", ".50em", true, 4),
                    new StyleRule("a:hover", List.of(), 5)),
                3));
  }

  @Test
  void stringsUrlsEscapesAndCommentsHidePunctuation() {
    assertThat(reprint(".a\\{{b:'};';c:url(x;}/*);d:1/*;*/2;--e:{f;g};--h:}"))
        .isEqualTo(".a\\{ { b: '};'; c: url(x;}/*); d: 1/*;*/2; --e: {f;g}; --h: ; }");
  }

  @Test
  void aBrokenPartIsDroppedAndTheRestIsKept() {
    assertThat(reprint("a{b;c:;*d:1;e:'x\n;f:url(a b);g:1!no;h:1}}i{j:1}k;l{}<!-- m{n:1} o"))
        .isEqualTo("a { h: 1; } m { n: 1; }");
  }

  @Test
  void theEndOfTheInputClosesWhatIsOpen() {
    assertThat(reprint("@media x{a{b:f('c")).isEqualTo("@media x { a { b: f('c'); } }");
  }

  @Test
  void anEscapedNameReadsBackAsItself() {
    for (String name : List.of("gap.xl", "2xl:w-1/2", "-", "-1", "a\nb", "😀 }")) {
      assertThat(CssTokenizer.tokenize(CssPrinter.escape(name)))
          .singleElement()
          .matches(token -> token.is(CssToken.Kind.IDENT, name));
    }
  }

  @Test
  void pastALimitTheErrorNamesIt() {
    assertThat(CssParser.parseSheet("a{".repeat(64))).hasSize(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CssParser.parseSheet("\n" + "a{".repeat(65)))
        .withMessage("The CSS nests deeper than the limit of 64 levels on line 2.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CssParser.parseSheet(" ".repeat(4_000_001)))
        .withMessage("The CSS has 4000001 characters, and the limit is 4000000.");
  }

  @Test
  @Tag("soak")
  @Timeout(300)
  void anyInputGivesRulesThatSurvivePrinting() {
    String[] pieces =
        "a{~a{~b:c;~{~}~}~(~)~[~]~;~:~ ~\n~'~\"~\\~\\41~/*~*/~url(~@m~--x:~!important~-~1e+~.5~#~<!--~\0~😀"
            .split("~", -1);
    Random random = new Random(4);
    for (int run = 0; run < 10_000 * Integer.getInteger("soak.factor", 1); run++) {
      StringBuilder css = new StringBuilder();
      random.ints(random.nextInt(30), 0, pieces.length).forEach(i -> css.append(pieces[i]));
      String printed = CssPrinter.print(CssParser.parseSheet(css.toString()));
      assertThat(CssPrinter.print(CssParser.parseSheet(printed)))
          .as("%s", css)
          .isEqualToIgnoringWhitespace(printed);
    }
  }
}

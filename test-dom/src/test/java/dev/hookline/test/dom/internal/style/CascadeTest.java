package dev.hookline.test.dom.internal.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.page.TestPage;
import dev.hookline.test.dom.internal.user.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CascadeTest {
  private static String value(TestPage test, String property) {
    return test.page.styles().computed(test.get("x"), property);
  }

  private static TestPage styled(String css) {
    return new TestPage("<div><style id=s>" + css + "</style><b id=x class=c></b></div>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      top        | 1         | b{top:0} b{TOP:1}
      top        | 1         | #x{top:1} .c.c.c{top:0}
      top        | 1         | b{top:1} :where(#x){top:0}
      top        | 1         | b{top:1!important} #x{top:0}
      top        | 1         | b{top:1} b,:nonsense{top:0}
      top        | 1         | b{top:1} @layer a{#x{top:0}}
      top        | 1         | @layer a,b; @layer b{b{top:1}} @layer a{#x{top:0}}
      top        | 1         | @layer a{b{top:1!important}} b{top:0!important}
      top        | 1         | @layer a{b{top:1}} @layer a.b{b{top:0}}
      top        | 1         | @layer{b{top:1}} b{top:0} b{top:revert-layer}
      top        | 1         | div{> b{top:1}} i{b{top:0}}
      top        | 1         | b{div &{@media screen{top:1}} top:0}
      top        | 1         | @supports (display:grid) and (not (display:odd)){b{top:1}}
      top        | ''        | @supports selector(:odd){b{top:1}} @keyframes k{b{top:1}}
      top        | ''        | div{top:1}
      top        | 1         | div{top:1} b{top:inherit}
      color      | Red       | div{color:Red} b{color:var(--none)}
      margin     | calc(1px) | :root{--a:1px} b{margin:calc(var(--A, var(--a)))}
      --b        | 1         | div{--a:1;--b:var(--a)} b{--a:2}
      --c        | 3         | b{--a:var(--b,1);--b:var(--a,2);--c:var(--a,3)}
      --a        | ''        | div{--a:1} b{--a:var(--a)}
      --b        | 2         | div{--a:1} b{--a:initial;--b:var(--a,2)}
      --a        | 0         | @property --a{inherits:false;initial-value:0} div{--a:1}
      display    | none      | b{display:NONE;display:odd}
      display    | none      | b{--d:none;display:var(--d)}
      display    | inline    | b{display:none} .c{all:unset}
      display    | block     | div{display:flex}
      visibility | hidden    | div{visibility:hidden}
      """)
  void theValueIs(String property, String expected, String css) {
    assertThat(value(styled(css), property)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''| <style>b{top:0}</style><x-a><x-shadow><b id=x></b></x-shadow></x-a>
      ''| <x-a id=x><x-shadow><style>*,x-a,:host(.c),:host[id]{top:0}</style></x-shadow></x-a>
      1 | <x-a class=c><x-shadow><style>:host(.c)>b{top:1}</style><b id=x></b></x-shadow></x-a>
      1 | <style>*{top:1}</style><x-a id=x><x-shadow><style>:host(#x){top:0}</style></x-shadow></x-a>
      1 | <x-a id=x style="top:0!important"><x-shadow><style>:host{top:1!important}</style></x-shadow></x-a>
      1 | <x-a><x-shadow><style>slot::slotted(b){top:1}</style><slot></slot></x-shadow><b id=x></b></x-a>
      ''| <x-a><x-shadow><style>::slotted(b){top:0}</style><slot></slot></x-shadow><i><b id=x></b></i></x-a>
      1 | <style>x-a::part(p){top:1}</style><x-a><x-shadow><b id=x part=p style=top:0></b></x-shadow></x-a>
      1 | <style>#x{top:0}</style><b id=x style=top:1></b>
      ''| <style media=print>b{top:0}</style><style type=text/less>b{top:0}</style><b id=x></b>
      """)
  void sheetsKeepToTheirTrees(String expected, String html) {
    assertThat(value(new TestPage("<div>" + html + "</div>"), "top")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | only screen and (min-width: 40rem) and (max-width: 640px)
      false | (width > 640px)
      true  | (600px < width <= 40em)
      true  | print, (orientation: landscape)
      true  | not all and (min-width: 641px)
      true  | (aspect-ratio: 4 / 3) or (odd)
      false | not (odd)
      false | (prefers-color-scheme: dark)
      """)
  void mediaQueriesSeeTheViewport(boolean holds, String query) {
    TestPage test = styled("@media " + query + "{b{display:none}}");
    value(test, "display");
    test.page.styles().setViewport(640, 480);
    assertThat(value(test, "display")).isEqualTo(holds ? "none" : "inline");
  }

  @Test
  void aViewportWithoutAnAreaIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> styled("").page.styles().setViewport(0, 1))
        .withMessage("A viewport needs a positive width and height, not 0 by 1.");
  }

  @Test
  void stylesFollowChangesToSheetsAndAttributes() {
    TestPage test = styled(".c{top:1}");
    Page page = test.page;
    assertThat(value(test, "top")).isEqualTo("1");
    page.setText(test.get("s").lastChild(), ".c{top:2} .d{top:3}");
    assertThat(value(test, "top")).isEqualTo("2");
    page.setAttribute(test.get("x"), "class", "d");
    assertThat(value(test, "top")).isEqualTo("3");
    page.remove(test.get("s"));
    assertThat(value(test, "top")).isEmpty();
    page.insert(page.body(), test.get("s"), null);
    assertThat(value(test, "top")).isEqualTo("3");
    page.setAttribute(test.get("s"), "media", "print");
    assertThat(value(test, "top")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({":checked+b", ":focus+b", ":focus-within>b", "input:hover+b", "input:valid+b"})
  void stylesFollowWhatTheUserDoes(String selector) {
    TestPage test =
        new TestPage(
            "<p><style>" + selector + "{top:1}</style><input id=i type=checkbox required><b id=x>");
    User user = new User(test.page);
    assertThat(value(test, "top")).isEmpty();
    test.page.events().asUser(() -> user.click(test.get("i")));
    assertThat(value(test, "top")).isEqualTo("1");
  }

  @Test
  void aValueThatGrowsWithoutBoundIsInvalid() {
    StringBuilder css = new StringBuilder("b{--0:ha;top:var(--60,none);left:var(--5000,none);");
    for (int i = 0; i < 5000; i++) {
      css.append("--%d:var(--%d) var(--%<d);".formatted(i + 1, i));
    }
    TestPage test = styled(css.toString());
    assertThat(value(test, "top")).isEqualTo("none");
    assertThat(value(test, "left")).isEqualTo("none");
  }
}

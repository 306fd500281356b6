package dev.hookline.test.dom.internal.a11y;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.test.dom.internal.page.TestPage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessibilityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      link         | <a id=x href=/></a>
      generic      | <a id=x></a>
      switch       | <div id=x role="unknown SWITCH button"></div>
      button       | <button id=x role=none></button>
      none         | <img id=x alt="">
      none         | <ul role=presentation><li id=x></ul>
      banner       | <header id=x></header>
      generic      | <main><header id=x></header></main>
      region       | <section id=x aria-label=News></section>
      combobox     | <input id=x list=l><datalist id=l></datalist>
      listbox      | <select id=x size=3></select>
      rowheader    | <table><tr><th id=x><td>1</table>
      columnheader | <table><tr><th id=x><th></table>
      doc-toc      | <nav id=x role=doc-toc></nav>
      gridcell     | <table role=grid><tr><td id=x></table>
      """)
  void theRoleIs(String role, String html) {
    assertThat(Roles.of(new TestPage(html).get("x"))).isEqualTo(role);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      one two   | <button id=x><b>o</b>ne<div>two</div></button>
      shown     | <button id=x>shown<i hidden>a</i><i aria-hidden=true>b</i><i style="display:none">c</i></button>
      back      | <button id=x><i style="visibility:hidden">a<b style="visibility:visible">back</b></i></button>
      label     | <button id=x aria-label=label title=title>content</button>
      far self  | <button id=x aria-labelledby="y x">self</button><p id=y hidden><i hidden>far</i></p>
      Wait 5 s  | <label><input id=x type=checkbox>Wait <input value=5> s</label>
      Size      | <label>Size <select id=x><option>S</select></label>
      a b       | <button id=x aria-owns=y>a</button><i id=y>b</i>
      a l b     | <button id=x>a<i aria-label=l>z</i>b</button>
      a         | <p id=x role=treeitem>a<i role=group><i role=treeitem>b</i></i></p>
      a ••      | <label><input id=x type=checkbox>a<input type=password value=pw></label>
      Go On     | <button id=x style="text-transform:capitalize">go on</button>
      a b       | <button id=x style="display:flex"><i>a</i><i>b</i></button>
      (a)t      | <button id=x data-t=t>a<style>#x::before{content:"("} #x:after{content:")" attr(data-t)}</style></button>
      alt a     | <button id=x>a<style>#x::before{content:"*" / "alt"}</style></button>
      IV.a      | <b></b><b role=tab id=x>a<style>b::before{content:counter(n,upper-roman) "."} b{counter-increment:n 2}</style></b>
      Close     | <button id=x><svg><title>Close</title></svg></button>
      hint      | <input id=x placeholder=hint>
      Submit    | <input id=x type=submit>
      Address   | <fieldset id=x><legend>Address</legend>more</fieldset>
      Save file | <x-a><x-shadow><button id=x>Save <slot></slot></button></x-shadow>file</x-a>
      ''        | <label for=x>outside</label><x-a><x-shadow><input id=x></x-shadow></x-a>
      ''        | <p id=x>A paragraph is not named by its content.</p>
      """)
  void theNameIs(String name, String html) {
    assertThat(AccessibleNames.of(new TestPage(html).get("x"))).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a b | <input id=x aria-describedby="y z" aria-description=d><p id=y hidden>a<p id=z>b
      d   | <input id=x aria-describedby=none aria-description=d title=t>
      t   | <button id=x title=t>b</button>
      ''  | <input id=x title=t>
      c   | <table id=x aria-label=l><caption>c</caption></table>
      v   | <input id=x type=submit value=v aria-label=l title=t>
      s   | <details><summary id=x aria-label=l>s</summary></details>
      d   | <svg id=x><title>t</title><desc>d</desc></svg>
      """)
  void theDescriptionIs(String description, String html) {
    assertThat(AccessibleDescription.of(new TestPage(html).get("x"))).isEqualTo(description);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a    | <div id=a aria-hidden=true><p id=x></p></div>
      a    | <div id=a style="visibility: hidden"><p id=x></p></div>
      a    | <dialog id=a><p id=x></p></dialog>
      x    | <details><summary>s</summary><p id=x></p></details>
      none | <details><summary id=x>s</summary></details>
      none | <p id=x hidden style="display: block"></p>
      """)
  void itIsHiddenBy(String hider, String html) {
    assertThat(TestPage.id(Exposure.hiddenBy(new TestPage(html).get("x")))).isEqualTo(hider);
  }
}

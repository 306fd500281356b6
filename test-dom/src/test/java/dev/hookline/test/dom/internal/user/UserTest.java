package dev.hookline.test.dom.internal.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.html.Event;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.TestPage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserTest {
  private TestPage html;
  private User user;

  private void load(String markup) {
    html = new TestPage(markup);
    user = new User(html.page);
  }

  @Test
  void theMouseLeavesOneElementBeforeItEntersTheNext() {
    load("<p id=a>a</p><div id=b><p id=c>c</p></div>");
    user.click(html.get("a"));
    html.record(
        "mouseout mouseleave mouseover mouseenter pointerdown mousedown pointerup mouseup click");
    user.click(html.get("c"));
    assertThat(String.join(", ", html.log))
        .isEqualTo(
            "mouseout a, mouseleave a, mouseover c, mouseenter b, mouseenter c, pointerdown c, mousedown c, pointerup c, mouseup c, click c");
  }

  @Test
  void preventingMouseDownKeepsTheFocusWhereItWas() {
    load("<input id=a><button id=b>b</button>");
    html.on("b", "mousedown", Event::preventDefault);
    user.click(html.get("a"));
    user.click(html.get("b"));
    assertThat(html.focused()).isEqualTo("a");
  }

  @Test
  void preventingAClickOnARadioButtonRestoresItsGroup() {
    load("<input id=a type=radio name=r checked><input id=b type=radio name=r>");
    html.on(
        "b",
        "click",
        event -> {
          html.log.add("checked " + event.isChecked());
          event.preventDefault();
        });
    html.page.watchEdits(html.get("a"), () -> html.log.add("edited a"));
    html.record("change");
    user.click(html.get("b"));
    assertThat(html.log).containsExactly("checked true", "edited a");
    assertThat(Forms.isChecked(html.get("a"))).isTrue();
    assertThat(Forms.isChecked(html.get("b"))).isFalse();
  }

  @Test
  void aButtonInsideALabelDoesNotClickTheLabelsControl() {
    load("<label><input id=box type=checkbox><button id=help>?</button></label>");
    user.click(html.get("help"));
    assertThat(Forms.isChecked(html.get("box"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"keydown", "keypress", "beforeinput"})
  void aPreventedKeyTypesNothing(String type) {
    load("<input id=a>");
    html.on("a", type, Event::preventDefault);
    user.type(html.get("a"), "x");
    assertThat(html.get("a").handle().value()).isEmpty();
  }

  @Test
  void theCaretMovesOverWholeCharacters() {
    load("<input id=a>");
    user.type(html.get("a"), "a😀b😀");
    List.of("Backspace", "ArrowLeft", "ArrowLeft", "Delete", "+", "Home", "Space", "End", "!")
        .forEach(user::press);
    assertThat(html.get("a").handle().value()).isEqualTo(" a+b!");
  }

  @Test
  void tabFollowsPositiveIndexesAndThenTheFlatTree() {
    load(
        "<x-a><x-shadow><input id=b><slot></slot></x-shadow><input id=c></x-a><input hidden><input id=a tabindex=1>");
    for (String id : List.of("a", "b", "c", "none", "a")) {
      user.press("Tab");
      assertThat(html.focused()).isEqualTo(id);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "type=email,a@b.c,submit",
    "type=email,ab,invalid",
    "type=url,https://a.example/b c,submit",
    "type=url,a.example,invalid",
    "pattern=a+,aa,submit",
    "pattern=a+,ab,invalid",
    "minlength=2,a,invalid",
    "type=number max=5,6,invalid",
    "type=number,1.5,invalid",
    "type=number step=0.5,1.5,submit",
    "type=number,1e,invalid"
  })
  void onlyAValidFormSubmits(String attributes, String typed, String outcome) {
    load("<form id=f><input id=f2 " + attributes + "></form>");
    html.record("submit invalid");
    user.type(html.get("f2"), typed + "\n");
    assertThat(html.log).singleElement().asString().startsWith(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <div hidden><input id=a></div>             | <input id="a">: it is hidden, inside <div>.
      <input id=a inert>                         | <input id="a">: it is inert.
      <fieldset disabled><input id=a></fieldset> | <input id="a">: it is disabled, inside <fieldset>.
      <p id=a>text</p>                           | <p id="a">: a click on it gives nothing the focus.
      """)
  void anImpossibleActionSaysWhy(String markup, String reason) {
    load(markup);
    assertThatThrownBy(() -> user.type(html.get("a"), "x"))
        .hasMessage("Cannot type into " + reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "enter", "Ctrl+a", "Shift+", "+a"})
  void anUnknownKeyIsRefused(String keys) {
    load("");
    assertThatThrownBy(() -> user.press(keys))
        .hasMessageStartingWith('"' + keys + "\" is not a key.");
  }
}

package usage.actions;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookline.html.EventType;
import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.test.dom.EventLog;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ActionsTest {
  private Screen screen;

  private PageElement load(String html) {
    screen = renderHtml(html);
    return get("#a");
  }

  private PageElement get(String selector) {
    return screen.get(byCss(selector));
  }

  @AfterEach
  void close() {
    screen.close();
  }

  @Test
  void aRefusedClickNamesTheAncestorThatIgnoresTheMouse() {
    PageElement button = load("<p id=b style='pointer-events: none'><button id=a>Go</button></p>");
    assertThatThrownBy(button::click)
        .hasMessageEndingWith("<p id=\"b\"> has pointer-events: none.");
  }

  @Test
  void optionsAreChosenByLabelOrValue() {
    PageElement many =
        load(
            "<select id=a multiple><option value=1>One<option value=2>Two</select><select id=b><option>x<option>y</select>");
    many.select("One", "2");
    many.deselect("1");
    assertThat(many.selectedValues()).containsExactly("2");
    EventLog<Object> log = get("#b").record("click", "input", "change");
    get("#b").select("y");
    assertThat(log.types()).containsExactly("click", "input", "change");
    assertThat(get("#b").value()).isEqualTo("y");
    assertThatThrownBy(() -> many.select("Six"))
        .hasMessageEndingWith("no option \"Six\", only [One, Two].");
  }

  @Test
  void aFileReachesTheSubmissionThroughAHiddenInputsLabel() {
    PageElement input =
        load(
            "<form><label>Add<input id=a name=f type=file accept=text/* hidden></label><button name=b value=1>Go</button></form>");
    FormFile note = FormFile.of("note.txt", "text/plain", "hello");
    assertThatThrownBy(() -> input.upload(FormFile.of("a.png", "image/png", "")))
        .hasMessageContaining("it accepts text/*, not a.png");
    input.upload(note);
    EventLog<Object> log = get("form").record("submit");
    get("button").click();
    FormData data = log.awaitNext().formData();
    assertThat(data.files("f")).containsExactly(note);
    assertThat(data.urlEncoded()).isEqualTo("f=note.txt&b=1");
  }

  @Test
  void aModalDialogBlocksThePageUntilItsFormClosesIt() {
    PageElement opener =
        load(
            "<button id=a>Open</button><dialog><form method=dialog><button id=ok>OK</button></form></dialog>");
    get("dialog").on(EventType.named("open"), event -> event.target().showModal());
    opener.focus();
    get("dialog").dispatch("open");
    assertThatThrownBy(opener::click).hasMessageEndingWith("it is behind the modal <dialog>.");
    screen.press("Enter");
    assertThat(get("dialog").attribute("open")).isNull();
    assertThat(opener.isFocused()).isTrue();
  }

  @Test
  void aPickedDateIsCheckedAgainstItsBounds() {
    PageElement date = load("<input id=a type=date max=2024-03-01>");
    date.pick("2024-03-02");
    assertThat(date.validationMessage()).isEqualTo("Value must be 2024-03-01 or earlier.");
    assertThatThrownBy(() -> date.pick("2023-02-29")).hasMessageEndingWith("like 2024-12-31.");
    date.clear();
    date.type("02292024");
    assertThat(date.value()).isEqualTo("2024-02-29");
    assertThat(date.isValid()).isTrue();
  }

  @Test
  void cutTextCanBePastedElsewhere() {
    PageElement field = load("<input id=a>");
    field.type("one two");
    List.of("Control+Shift+ArrowLeft", "Control+x", "Home", "Control+v").forEach(field::press);
    assertThat(field.value()).isEqualTo("twoone ");
    field.clear();
    assertThat(field.value()).isEmpty();
  }

  @Test
  void checkingTwiceClicksOnce() {
    PageElement box = load("<input id=a type=checkbox>");
    EventLog<Object> log = box.record("mouseenter", "click", "mouseleave");
    box.hover();
    box.check();
    box.check();
    box.unhover();
    assertThat(log.types()).containsExactly("mouseenter", "click", "mouseleave");
    box.click("Shift");
    assertThat(log.events().get(4).shiftKey()).isTrue();
  }

  @Test
  @Tag("soak")
  @Timeout(300)
  void anyKeyNameIsPressedOrRefusedByName() {
    load(
        "<form><input id=a value=a😀b><textarea>x\ny</textarea><input type=number min=1><input type=range><input type=week><input type=datetime-local><select><option>a</select><select multiple></select></form>");
    List<String> keys =
        List.of(
            "Tab Tab Tab Enter Space Escape Home End Delete Backspace ArrowUp ArrowDown ArrowLeft ArrowRight PageUp a v x 0 9 + 😀 F13 enter Shift "
                .split(" ", -1));
    List<String> prefixes = List.of("", "", "", "Shift+", "Control+", "Alt+Meta+", "+", "Ctrl+");
    Random random = new Random(1);
    int runs = 3000 * Integer.getInteger("soak.factor", 1);
    int refused = 0;
    for (int i = 0; i < runs; i++) {
      String name =
          prefixes.get(random.nextInt(prefixes.size())) + keys.get(random.nextInt(keys.size()));
      Throwable error = catchThrowable(() -> screen.press(name));
      if (error != null) {
        assertThat(error)
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessageStartingWith('"' + name + "\" is not a key.");
        refused++;
      }
    }
    assertThat(refused).isBetween(runs / 6, runs / 2);
  }
}

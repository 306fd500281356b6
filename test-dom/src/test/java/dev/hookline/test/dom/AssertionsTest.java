package dev.hookline.test.dom;

import static dev.hookline.html.Html.p;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.test.dom.assertj.ElementAssert;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AssertionsTest {
  private final Screen screen =
      renderHtml(
          """
          <form id=form aria-label=Order>
            <input id=name name=name value=Ada aria-label=Name title=Yours class="a b" style="color: red">
            <input id=mail name=mail required aria-label=Mail aria-invalid=true aria-errormessage=why>
            <p id=why>Needs  an @</p>
            <input id=gift name=gift type=checkbox checked aria-label=Gift>
            <select id=size name=size multiple><option selected value=s>Small<option selected>L</select>
            <fieldset id=off disabled><button id=pay aria-pressed=false>Pay</button></fieldset>
          </form>
          <div id=menu hidden><i id=all role=checkbox aria-checked=mixed> </i></div>""");

  @AfterEach
  void close() {
    screen.close();
  }

  private PageElement get(String id) {
    return screen.get(byCss("#" + id));
  }

  private void assertFails(String id, Consumer<ElementAssert> assertion, String ending) {
    assertThatThrownBy(() -> assertion.accept(assertThat(get(id))))
        .isInstanceOf(AssertionError.class)
        .extracting(failure -> failure.getMessage().replaceFirst("\nLast action: .*", ""))
        .asString()
        .endsWith(ending);
  }

  @Test
  void whatIsTruePasses() {
    get("name").click();
    assertThat(get("name"))
        .isInTheDocument()
        .isVisible()
        .isEnabled()
        .isNotRequired()
        .isValid()
        .isFocused()
        .hasRole(Role.TEXTBOX)
        .hasAccessibleName("Name")
        .hasAccessibleDescription(containing("our"))
        .hasAttribute("name")
        .hasAttribute("name", "name")
        .doesNotHaveAttribute("disabled")
        .hasClass("b a")
        .doesNotHaveClass("c")
        .hasStyle("color", "red")
        .hasValue("Ada")
        .hasDisplayValue("Ada");
    assertThat(get("mail")).isRequired().isInvalid().isNotFocused().hasErrorMessage("Needs an @");
    assertThat(get("gift")).isChecked();
    assertThat(get("all")).isNotVisible().isEmpty().isPartlyChecked().isNotChecked();
    assertThat(get("pay")).isDisabled().isNotPressed().isNotEmpty().hasText(Pattern.compile("^P"));
    assertThat(get("size")).hasDisplayValue("Small", "L");
    assertThat(get("form"))
        .isInvalid()
        .contains(get("pay"))
        .doesNotContain(get("all"))
        .hasFormValues(
            Map.of("name", "Ada", "gift", "on", "size", List.of("s", "L"), "x", List.of()));
    assertThat(screen).hasText(containing("Needs an @"));
  }

  @Test
  void aWrongStateSaysWhy() {
    assertFails(
        "pay",
        ElementAssert::isEnabled,
        "Expected button \"Pay\" to be enabled, but it is disabled by <fieldset id=\"off\">.");
    assertFails("all", ElementAssert::isVisible, "but it is hidden by <div id=\"menu\">.");
    assertFails("name", ElementAssert::isNotVisible, "not to be visible, but it is.");
    assertFails("why", ElementAssert::isEmpty, "but it holds \"Needs an @\".");
    assertFails("name", ElementAssert::isRequired, "but it is optional.");
    assertFails("mail", ElementAssert::isValid, "but its aria-invalid says otherwise.");
    assertFails("all", ElementAssert::isChecked, "but it has checked=mixed.");
    assertFails("pay", ElementAssert::isPressed, "but it has pressed=false.");
    get("gift").click();
    assertFails("name", ElementAssert::isFocused, "but the focus is on checkbox \"Gift\".");
  }

  @Test
  void wrongContentShowsWhatWasFound() {
    assertFails("why", it -> it.hasText("100%"), "text \"100%\", but it is \"Needs an @\".");
    assertFails("name", it -> it.hasRole(Role.LINK), "but it is \"textbox\".");
    assertFails("name", it -> it.hasAccessibleName("Mail"), "but it is \"Name\".");
    assertFails("name", it -> it.hasAccessibleDescription(""), "but it is \"Yours\".");
    assertFails("name", it -> it.hasErrorMessage("x"), "since aria-invalid is not set.");
    assertFails("name", it -> it.hasAttribute("id", "x"), "id=\"x\", but it is \"name\".");
    assertFails("name", it -> it.hasClass("a c"), "but it has \"a b\".");
    assertFails("name", it -> it.hasStyle("color", "blue"), "but it is \"red\".");
    assertFails("name", it -> it.hasValue("Ada "), "but it is \"Ada\".");
    assertFails("size", it -> it.hasDisplayValue("L"), "but it shows [\"Small\", \"L\"].");
    assertFails(
        "form",
        it -> it.hasFormValues(Map.of("name", "Bo", "gift", "on")),
        "but it submits name=\"Ada\".");
    assertFails("menu", it -> it.contains(get("pay")), "button \"Pay\", but it does not.");
  }

  @Test
  void anElementThatWasReplacedIsNotInTheDocument() {
    PageElement name = get("name");
    screen.rerender(p("new"));
    assertThat(name).isNotInTheDocument().isNotVisible();
    assertThat(screen).hasText("new");
  }

  @Test
  void aQuestionThatMakesNoSenseIsRefusedEvenWhenNegated() {
    assertThatThrownBy(() -> assertThat(get("why")).isNotChecked())
        .hasMessageContaining("cannot be checked");
    assertThatThrownBy(() -> assertThat(get("why")).hasValue(""))
        .hasMessageContaining("not a form control");
    assertThatThrownBy(() -> assertThat(get("why")).hasClass(" "))
        .hasMessage("Name at least one class.");
  }
}

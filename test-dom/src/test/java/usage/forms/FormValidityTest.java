package usage.forms;

import static dev.hookline.Hooks.useRef;
import static dev.hookline.element.FormHooks.delegateValidity;
import static dev.hookline.element.FormHooks.useFormValidity;
import static dev.hookline.element.FormHooks.useInternals;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.fieldset;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.p;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Ref;
import dev.hookline.element.Component;
import dev.hookline.element.Internals;
import dev.hookline.html.Element;
import dev.hookline.html.ElementNode;
import dev.hookline.html.Event;
import dev.hookline.html.Validity;
import dev.hookline.html.Validity.Flag;
import dev.hookline.test.dom.PageElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormValidityTest extends FormCase {
  private static final Validity MISSING = Validity.invalid(Flag.VALUE_MISSING, "Choose one.");

  private final Ref<Internals> internals = new Ref<>(null);

  private Component judged(Validity validity) {
    return control(
            () -> {
              internals.set(useInternals());
              useFormValidity(() -> validity);
            })
        .attr("tabindex", 0)
        .on("invalid", event -> log.add("invalid"));
  }

  /** Its input is uncontrolled, so typing changes none of its state. */
  private Component around(ElementNode input) {
    return Component.named("x-around")
        .shadow()
        .render(
            () -> {
              Ref<Element> inner = useRef();
              internals.set(useInternals());
              return fragment(
                  input.ref(inner), p(useFormValidity(() -> delegateValidity(inner)).message()));
            });
  }

  @Test
  void anUntouchedInvalidControlBlocksTheSubmitAndTakesTheFocus() {
    show(sending(judged(MISSING), input().attr("required", true), button("Send")));
    at("button").click();
    assertThat(log).containsExactly("invalid");
    assertThat(at("x-control")).isFocused().isInvalid();
    assertThat(at("form").validationMessage()).isEqualTo("Choose one.");
  }

  @Test
  void aPreventedInvalidEventPassesTheFocusOn() {
    show(
        sending(
            judged(MISSING).on("invalid", Event::preventDefault),
            input().attr("required", true),
            button("Send")));
    at("button").click();
    assertThat(at("input")).isFocused();
  }

  @ParameterizedTest
  @ValueSource(strings = {"disabled", "readonly"})
  void aBarredControlBlocksNothing(String attribute) {
    show(sending(judged(MISSING).attr(attribute, true), button("Send")));
    at("button").click();
    assertThat(log).containsExactly("");
    assertThat(screen.getAll(byCss("x-control:invalid, x-control:valid"))).isEmpty();
    assertThat(internals.get().validity()).isEqualTo(MISSING);
  }

  @Test
  void selectorsFollowTheValidity() {
    show(form(fieldset(judged(MISSING))));
    assertThat(screen.getAll(byCss(":invalid")))
        .extracting(PageElement::tag)
        .containsExactly("form", "fieldset", "x-control");
    internals.get().setValidity(Validity.valid());
    assertThat(screen.getAll(byCss(":invalid"))).isEmpty();
    assertThat(screen.getAll(byCss(":valid"))).hasSize(3);
  }

  @Test
  void checkingOnlyFiresTheEventAndReportingAlsoFocuses() {
    show(form(judged(MISSING)));
    assertThat(internals.get().checkValidity()).isFalse();
    assertThat(at("x-control")).isNotFocused();
    assertThat(internals.get().reportValidity()).isFalse();
    assertThat(at("x-control")).isFocused();
    assertThat(log).containsExactly("invalid", "invalid");
  }

  @Test
  void aReportedFaultIsReportedOnceWithoutASubmit() {
    show(form(judged(MISSING.reported())));
    assertThat(at("x-control")).isFocused();
    assertThat(log).containsExactly("invalid");
  }

  @Test
  void aDelegateFollowsItsInputAndGivesItTheFocus() {
    show(sending(around(input().attr("required", true)), button("Send")));
    at("button").click();
    assertThat(at("input")).isFocused();
    assertThat(at("p")).hasText("Please fill out this field.");
    screen.type("x");
    assertThat(at("x-around")).isValid();
    at("button").click();
    assertThat(log).containsExactly("");
  }

  @ParameterizedTest
  @CsvSource({
    "text, required, true, '', VALUE_MISSING",
    "email, pattern, \\d+, a, TYPE_MISMATCH PATTERN_MISMATCH",
    "text, minlength, 3, a, TOO_SHORT",
    "number, min, 3, 1, RANGE_UNDERFLOW",
    "number, max, 3, 4.5, RANGE_OVERFLOW STEP_MISMATCH",
    "number, required, true, 1e, VALUE_MISSING BAD_INPUT"
  })
  void aDelegateHasAllTheFlagsOfItsInput(
      String type, String rule, String limit, String typed, String flags) {
    show(form(around(input().type(type).attr(rule, limit))));
    at("input").type(typed);
    assertThat(internals.get().validity().flags())
        .map(Flag::name)
        .containsExactly(flags.split(" "));
  }

  @Test
  void aFaultNeedsAMessage() {
    assertThatThrownBy(() -> Validity.invalid(Flag.TOO_LONG, " "))
        .hasMessageContaining("TOO_LONG needs a message");
  }

  @Test
  void anAnchorOutsideTheControlIsRefused() {
    Ref<Element> outside = new Ref<>(null);
    show(form(judged(MISSING), input().ref(outside)));
    assertThatThrownBy(() -> internals.get().setValidity(MISSING.at(outside.get())))
        .hasMessage("<x-control> cannot show its validity at <input>, which is not inside it.");
    assertThat(internals.get().validity()).isEqualTo(MISSING);
  }
}

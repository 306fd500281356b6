package usage.forms;

import static dev.hookline.element.FormHooks.useFormAssociated;
import static dev.hookline.element.FormHooks.useFormDisabled;
import static dev.hookline.element.FormHooks.useFormSubmit;
import static dev.hookline.element.FormHooks.useFormValue;
import static dev.hookline.element.FormHooks.useInternals;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.data;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.fieldset;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.legend;
import static dev.hookline.html.Html.span;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.Ref;
import dev.hookline.element.Component;
import dev.hookline.element.Internals;
import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.html.Node;
import dev.hookline.test.dom.EventLog;
import dev.hookline.test.dom.PageElement;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class FormControlTest extends FormCase {
  private final Component status =
      Component.named("x-status")
          .render(
              () -> {
                useFormValue("v");
                Element owner = useFormAssociated();
                String id = owner == null ? "no form" : owner.attribute("id");
                return span(id + (useFormDisabled() ? " disabled" : ""));
              })
          .name("s")
          .onClick(event -> log.add("click"));

  @Test
  void aLabelFindsNamesFocusesAndClicksIt() {
    show(
        form(
            label("Size").attr("for", "s"),
            status.id("s").attr("role", "slider").attr("tabindex", 0)));
    at("label").click();
    assertThat(screen.get(byLabel("Size")))
        .isEqualTo(at("x-status"))
        .hasAccessibleName("Size")
        .isFocused();
    assertThat(log).containsExactly("click");
  }

  @Test
  void aLabelAroundItDoesNotRepeatItsClick() {
    show(label(b("Size"), status));
    at("span").click();
    assertThat(log).containsExactly("click");
    at("b").click();
    assertThat(log).containsExactly("click", "click");
  }

  @Test
  void theInternalsListItsLabels() {
    Ref<Internals> internals = new Ref<>(null);
    show(
        div(
            label("One").attr("for", "c"),
            control(() -> internals.set(useInternals())).id("c"),
            label("Two").attr("for", "c")));
    assertThat(internals.get().labels()).map(Element::text).containsExactly("One", "Two");
  }

  @Test
  void aTestCanTypeIntoAndClearOneThatDelegatesTheFocus() {
    show(form(label(text("Name"), FIELD.name("n").with(VALUE, "A").attr("required", true))));
    PageElement field = screen.get(byLabel("Name"));
    field.type("da");
    assertThat(field).hasValue("Ada").isRequired();
    field.clear();
    assertThat(field).hasValue("");
  }

  @Test
  void aDisabledFieldsetTakesAwayClicksFocusAndData() {
    Function<Boolean, Node> page =
        off ->
            form(
                    label("Size").attr("for", "s"),
                    fieldset(status.id("s").attr("tabindex", 0)).disabled(off))
                .id("f");
    show(page.apply(false));
    assertThat(at("x-status:enabled")).hasText("f");
    screen.rerender(page.apply(true));
    at("span").click();
    at("label").click();
    screen.press("Tab");
    assertThat(log).isEmpty();
    assertThat(at("x-status:disabled")).isDisabled().isNotFocused().hasText("f disabled");
    assertThat(data("form")).isEmpty();
    screen.rerender(page.apply(false));
    assertThat(at("x-status")).isEnabled().hasText("f");
    assertThat(data("form")).isEqualTo("s=v");
  }

  @Test
  void theFirstLegendIsSparedButItsOwnAttributeDisablesIt() {
    show(form(fieldset(legend(status)).disabled(true)).id("f"));
    assertThat(at("x-status")).hasText("f");
    at("x-status").script().setAttribute("disabled", "");
    assertThat(at("x-status")).hasText("f disabled");
  }

  @Test
  void itFollowsItsFormAsItMovesAndAsFormsComeAndGo() {
    show(div(form(status).id("one"), form().id("two")));
    assertThat(at("x-status")).hasText("one");
    at("x-status").script().appendTo(at("#two"));
    assertThat(at("x-status")).hasText("two");
    at("x-status").script().setAttribute("form", "one");
    assertThat(at("x-status")).hasText("one");
    at("#one").script().detach();
    assertThat(at("x-status")).hasText("no form");
  }

  @Test
  void itHearsAndMayPreventTheSubmitOfItsOwnFormOnly() {
    Node guard =
        control(
            () ->
                useFormSubmit(
                    event -> {
                      event.preventDefault();
                      log.add(event.target().attribute("id"));
                    }));
    show(div(form(guard, button("One")).id("one"), form(button("Two")).id("two")));
    EventLog<Object> submits = at("#one").record("submit");
    screen.get(byText("Two")).click();
    screen.get(byText("One")).click();
    assertThat(log).containsExactly("one");
    assertThat(submits.events()).singleElement().matches(Event::isDefaultPrevented);
  }

  @Test
  void enterInAnInnerInputPressesTheOuterFormsButton() {
    show(sending(FIELD.name("a"), input().name("b"), button("Send").name("go")));
    at("x-field").type("1\n");
    assertThat(log).containsExactly("a=1&b=&go=");
  }

  @Test
  void withoutAButtonEnterSubmitsOnlyAFormOfOneField() {
    show(div(sending(FIELD.name("a").id("a")), sending(FIELD.name("b").id("b"), FIELD.name("c"))));
    at("#a").type("1\n");
    at("#b").type("2\n");
    assertThat(log).containsExactly("a=1");
  }

  @Test
  void enterInAShadowRootThatIsNoControlSubmitsNothing() {
    show(sending(Component.named("x-plain").shadow().render(() -> input()), button("Send")));
    at("input").type("1\n");
    assertThat(log).isEmpty();
  }
}

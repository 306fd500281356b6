package usage.forms;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.FormHooks.useFormProps;
import static dev.hookline.element.FormHooks.useFormReset;
import static dev.hookline.element.FormHooks.useFormValue;
import static dev.hookline.element.FormHooks.useInternals;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.data;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.span;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.element.Component;
import dev.hookline.element.Internals;
import dev.hookline.element.Prop;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.html.Node;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class FormValueTest extends FormCase {
  private static Component holding(Object value) {
    return control(() -> useFormValue(value));
  }

  @Test
  void valuesJoinThoseOfNativeControlsInTreeOrder() {
    show(form(holding("1").name("a"), input().name("b").value("2"), holding("3").name("a")));
    assertThat(data("form")).isEqualTo("a=1&b=2&a=3");
    assertThat(at("form")).hasFormValues(Map.of("a", List.of(1, 3), "b", 2));
  }

  @Test
  void zeroFalseAndEmptyTextAreSubmittedButNullAndTheNamelessAreNot() {
    show(
        form(
            holding(0).name("a"),
            holding(false).name("b"),
            holding("").name("c"),
            holding(null).name("d"),
            holding("e")));
    assertThat(data("form")).isEqualTo("a=0&b=false&c=");
  }

  @Test
  void aValueMayBeACollectionAFileOrDataWithItsOwnNames() {
    FormFile file = FormFile.of("a.txt", "text/plain", "hi");
    FormData range = FormData.empty().with("from", "1").with("to", "2");
    show(form(holding(List.of("x", "y")).name("tag"), holding(file).name("file"), holding(range)));
    assertThat(data("form")).isEqualTo("tag=x&tag=y&file=a.txt&from=1&to=2");
    assertThat(at("form").formData().files("file")).containsExactly(file);
  }

  @Test
  void aStateStandsForItsValue() {
    show(form(control(() -> useFormValue(useState(7))).name("n")));
    assertThat(at("x-control")).hasValue("7");
  }

  @Test
  void aComponentWithoutAFormHookTakesNoPart() {
    show(form(control(() -> {}).name("a").attr("value", "1").disabled(true)));
    assertThat(data("form")).isEmpty();
    assertThat(at("x-control")).isEnabled();
  }

  @Test
  void theFormAttributeOverridesTheFormAround() {
    show(div(form(holding(1).name("a").attr("form", "other")).id("own"), form().id("other")));
    assertThat(data("#own")).isEmpty();
    assertThat(data("#other")).isEqualTo("a=1");
  }

  @Test
  void propsAreSubmittedInTheirTextFormAndMayGiveTheName() {
    Prop<String> name = Prop.ofString("name");
    Prop<DayOfWeek> day = Prop.ofEnum("day", DayOfWeek.class);
    Prop<Boolean> on = Prop.ofBoolean("on");
    Component days =
        Component.named("x-day")
            .props(name, day)
            .render(() -> text("" + useFormProps(name, day).get()));
    Component flag =
        Component.named("x-flag").props(on).render(() -> text("" + useFormProps(on).get()));
    show(
        form(
            days.with(name, "day").with(day, DayOfWeek.MONDAY),
            flag.name("a"),
            flag.name("b").with(on, true)));
    assertThat(data("form")).isEqualTo("day=monday&a=false&b=true");
  }

  @Test
  void aResetReturnsAPropToWhatTheParentPassesNow() {
    Function<String, Node> page =
        start -> form(FIELD.name("a").with(VALUE, start), button("Reset").type("reset"));
    show(page.apply("old"));
    screen.rerender(page.apply("new"));
    at("input").type("er");
    assertThat(data("form")).isEqualTo("a=newer");
    at("button").click();
    assertThat(data("form")).isEqualTo("a=new");
    assertThat(at("input")).hasValue("new");
  }

  @Test
  void aPreventedResetIsNotHeard() {
    Node resets = control(() -> useFormReset(() -> log.add("reset")));
    show(
        form(resets, button("Reset").type("reset"))
            .on(EventType.named("reset").once(), Event::preventDefault));
    at("button").click();
    assertThat(log).isEmpty();
    at("button").click();
    assertThat(log).containsExactly("reset");
  }

  @Test
  void aFailingResetActionIsThrownAndTheOtherControlsAreStillReset() {
    Node failing =
        control(
            () ->
                useFormReset(
                    () -> {
                      throw new IllegalStateException("broken");
                    }));
    show(form(failing, FIELD.name("a"), button("Reset").type("reset")));
    at("input").type("x");
    assertThatThrownBy(at("button")::click).hasMessage("broken");
    assertThat(data("form")).isEqualTo("a=");
  }

  @Test
  void aHandlerCanSetTheValueThroughTheInternals() {
    Component picker =
        Component.named("x-picker")
            .render(
                () -> {
                  Internals internals = useInternals();
                  return span("Pick").onClick(event -> internals.setFormValue("picked"));
                });
    show(form(picker.name("a")));
    assertThat(data("form")).isEmpty();
    at("span").click();
    assertThat(data("form")).isEqualTo("a=picked");
  }

  @Test
  void aHostlessComponentIsRefused() {
    Component row = Component.hostless("Row").render(() -> text("" + useInternals()));
    assertThatThrownBy(() -> show(form(row))).hasMessageContainingAll("Row", "is hostless");
  }
}

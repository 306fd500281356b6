package usage.components;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.option;
import static dev.hookline.html.Html.select;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ControlledInputTest {
  private static <T> Screen renderWith(T initial, Function<State<T>, Node> view) {
    return render(Component.hostless("Form").render(() -> view.apply(useState(initial))));
  }

  @Test
  void anEditThatTheRenderDoesNotConfirmIsUndone() {
    try (Screen screen =
        renderWith(
            "",
            digits ->
                input()
                    .value(digits.get())
                    .onInput(e -> digits.set(e.value().replaceAll("\\D", ""))))) {
      PageElement field = screen.get(byRole(Role.TEXTBOX));
      field.type("1a2b");
      assertThat(field.value()).isEqualTo("12");
    }
  }

  @Test
  void aFieldThatOnlyListensForChangeCanBeTypedIn() {
    try (Screen screen =
        renderWith(
            "", name -> input().value(name.get()).onChange(e -> name.set(e.value() + "!")))) {
      PageElement field = screen.get(byRole(Role.TEXTBOX));
      field.type("hi\t");
      assertThat(field.value()).isEqualTo("hi!");
    }
  }

  @Test
  void aCheckboxFollowsItsStateAndNotTheClick() {
    try (Screen screen =
        renderWith(
            0,
            clicks ->
                input()
                    .type("checkbox")
                    .checked(clicks.get() > 1)
                    .onChange(e -> clicks.update(n -> n + 1)))) {
      PageElement box = screen.get(byRole(Role.CHECKBOX));
      box.click();
      assertThat(box.isChecked()).isFalse();
      box.click();
      assertThat(box.isChecked()).isTrue();
    }
  }

  @Test
  void aRadioGroupThatRefusesAChoiceGoesBack() {
    try (Screen screen =
        render(
            each(
                List.of("a", "b"),
                name ->
                    label(
                        input().type("radio").name("g").checked(name.equals("a")), text(name))))) {
      screen.get(byLabel("b")).click();
      assertThat(screen.getAll(byRole(Role.RADIO)))
          .extracting(PageElement::isChecked)
          .containsExactly(true, false);
    }
  }

  @Test
  void aSelectTakesItsValueWhenThatOptionArrives() {
    try (Screen screen = render(select(option("a")).value("b"))) {
      screen.rerender(select(option("a"), option("b")).value("b"));
      assertThat(screen.get(byRole(Role.COMBOBOX)).value()).isEqualTo("b");
    }
  }
}

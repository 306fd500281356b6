package usage.components;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.option;
import static dev.hookline.html.Html.select;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.hydrate;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.ElementNode;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlledInputTest {
  private static <T> Screen renderWith(T initial, Function<State<T>, Node> view) {
    return render(Component.hostless("Form").render(() -> view.apply(useState(initial))));
  }

  private static Screen numberField(Number initial, Function<String, Number> parse) {
    return renderWith(
        initial,
        (State<Number> amount) ->
            input()
                .type("number")
                .value(amount)
                .onInput(e -> amount.set(e.value().isEmpty() ? null : parse.apply(e.value()))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "25",
        "1.5",
        "1.50",
        "-0",
        "-0.05",
        "1e3",
        "2.5e-3",
        "007",
        ".1",
        "0.10000000000000000001"
      })
  void aNumberFieldKeepsTextThatMeansItsNumber(String typed) {
    for (Function<String, Number> parse :
        List.<Function<String, Number>>of(Double::valueOf, Float::valueOf, BigDecimal::new)) {
      try (Screen screen = numberField(null, parse)) {
        PageElement field = screen.get(byRole(Role.SPINBUTTON));
        field.type(typed);
        assertThat(field.value()).isEqualTo(typed);
      }
    }
  }

  @Test
  void aNumberFieldShowsAnotherNumber() {
    try (Screen screen = numberField(2.0, text -> Math.min(10, (int) Double.parseDouble(text)))) {
      PageElement field = screen.get(byRole(Role.SPINBUTTON));
      assertThat(field.value()).isEqualTo("2");
      field.type(".0");
      assertThat(field.value()).isEqualTo("2.0");
      field.type("5");
      assertThat(field.value()).isEqualTo("2");
      field.type("5");
      assertThat(field.value()).isEqualTo("10");
    }
  }

  @Test
  void anEmptyNumberFieldDoesNotMeanZero() {
    try (Screen screen = render(input().type("number").value(0))) {
      PageElement field = screen.get(byRole(Role.SPINBUTTON));
      field.clear();
      assertThat(field.value()).isEqualTo("0");
    }
  }

  @Test
  void aServerWritesANumberAsJavaScriptDoes() {
    assertThat(renderToString(input().type("number").value(1e10)))
        .contains("value=\"10000000000\"");
    assertThat(renderToString(input().type("number").value(new BigDecimal("1.50"))))
        .contains("value=\"1.50\"");
    assertThat(renderToString(input().type("number").value(Double.NaN))).contains("value=\"\"");
    assertThat(renderToString(input().value(2.0))).contains("value=\"2.0\"");
  }

  private static ElementNode digits() {
    return select(option("1"), option("2"), option("3")).attr("multiple", true);
  }

  @Test
  void aMultipleSelectTakesACollectionOrAnArrayOnAServerToo() {
    for (Object chosen :
        List.of(
            List.of("3", "1"), Set.of(1, 3, 4), new String[] {"1", null, "3"}, new int[] {1, 3})) {
      Node node = digits().value(chosen);
      String served = renderToString(node);
      try (Screen live = render(node);
          Screen still = renderHtml(served);
          Screen hydrated = hydrate(served, node)) {
        for (Screen screen : List.of(live, still, hydrated)) {
          assertThat(screen.get(byRole(Role.LISTBOX)).selectedValues()).containsExactly("1", "3");
        }
      }
    }
  }

  @Test
  void aHandlerReadsEveryChoiceAndMayRefuseOne() {
    try (Screen screen =
        renderWith(
            List.of("1"),
            chosen ->
                digits()
                    .value(chosen)
                    .onChange(e -> chosen.set(e.values().stream().limit(2).toList())))) {
      PageElement list = screen.get(byRole(Role.LISTBOX));
      list.select("1", "2", "3");
      assertThat(list.selectedValues()).containsExactly("1", "2");
      list.deselect("1", "2");
      assertThat(list.selectedValues()).isEmpty();
    }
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

package usage.actions;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.p;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The focus rules where a commit makes the change, which the recorded traces make by script. */
class FocusAfterRenderTest {
  private final List<String> log = new ArrayList<>();

  @Test
  void theEventsOfARemovedFieldComeOnceTheCommitIsWhole() {
    try (Screen screen = render(div(input().onBlur(event -> log.add("own")), p("before")))) {
      screen.get(byCss("input")).type("x");
      for (String type : List.of("change", "blur", "focusout")) {
        screen
            .get(byCss("body"))
            .on(
                EventType.named(type).capture(),
                event -> log.add(type + " " + event.value() + " " + event.currentTarget().text()));
      }
      screen.rerender(div(p("after")));
      assertThat(log).containsExactly("change x after", "blur x after", "focusout x after");
    }
  }

  @Test
  void tabGoesOnFromWhereAButtonRemovedItself() {
    Component row =
        Component.named("test-case")
            .render(
                () -> {
                  State<Boolean> shown = useState(true);
                  return div(
                      button("a").key("a"),
                      shown.get()
                          ? button("b").key("b").onClick(event -> shown.set(false))
                          : p("gone"),
                      button("c").key("c"));
                });
    try (Screen screen = render(row)) {
      screen.get(byText("b")).click();
      screen.press("Tab");
      assertThat(screen.focused().text()).isEqualTo("c");
    }
  }

  @Test
  void aButtonThatARenderDisablesIsBlurredOnceAndItsHandlerMayRender() {
    Component save =
        Component.named("test-case")
            .render(
                () -> {
                  State<Boolean> busy = useState(false);
                  State<Integer> blurs = useState(0);
                  return button("Blurs: " + blurs.get())
                      .attr("disabled", busy.get())
                      .onClick(event -> busy.set(true))
                      .onBlur(event -> blurs.set(blurs.get() + 1));
                });
    try (Screen screen = render(save)) {
      screen.get(byCss("button")).click();
      screen.press("Tab");
      assertThat(screen.text()).isEqualTo("Blurs: 1");
    }
  }

  @Test
  void autofocusWorksOnceForAPage() {
    try (Screen screen = render(div(p("loading")))) {
      screen.rerender(div(input().attr("autofocus", true)));
      assertThat(screen.focused().tag()).isEqualTo("input");
      screen.rerender(div(button("next").attr("autofocus", true)));
      assertThat(screen.focused().tag()).isEqualTo("body");
    }
  }
}

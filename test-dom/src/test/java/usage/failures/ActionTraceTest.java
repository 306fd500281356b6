package usage.failures;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ActionTraceTest {
  private static final Component TOGGLE =
      Component.hostless("Toggle")
          .render(
              () -> {
                State<Boolean> on = useState(false);
                return button(on.get() ? "Stop" : "Start").onClick(event -> on.set(!on.get()));
              });

  private static final Component LOGIN =
      Component.hostless("Login")
          .render(
              () -> {
                State<String> secret = useState("");
                return div(
                    input().attr("aria-label", "User"),
                    input()
                        .id("secret")
                        .attr("type", "password")
                        .value(secret.get())
                        .onInput(event -> secret.set(event.target().value())),
                    button("Clear").onClick(event -> secret.set("")));
              });

  @Test
  void eachActionComesBeforeWhatItCausedAndNamesTheElementAsItWas() {
    try (Screen screen = render(TOGGLE)) {
      screen.get(byText("Start")).click();
      screen.advance(Duration.ofMillis(300));
      screen.press("Tab");
      assertThat(screen.traceWithActions())
          .containsExactly(
              "Toggle rendered: first render",
              "> clicked button \"Start\"",
              "Toggle rendered: useState (hook 1) changed from false to true",
              "> advanced time by 300 ms",
              "> pressed Tab on button \"Stop\"");
      assertThat(screen.trace()).hasSize(2).noneMatch(line -> line.startsWith(">"));
    }
  }

  @Test
  void aPasswordIsMaskedHoweverItIsEntered() {
    try (Screen screen = render(LOGIN)) {
      screen.get(byLabel("User")).type("ada");
      screen.type("\thunter2");
      screen.get(byText("Clear")).click();
      screen.get(byCss("#secret")).paste("hunter3");
      screen.press("q");
      assertThat(screen.traceWithActions())
          .contains("> typed \"ada\" into textbox \"User\"", "> typed •••• into textbox \"User\"")
          .noneMatch(line -> line.contains("hun") || line.contains("q"));
    }
  }

  @Test
  void aPasswordStaysMaskedInAFieldThatHasBeenRevealed() {
    Component revealing =
        Component.hostless("Revealing")
            .render(
                () -> {
                  State<Boolean> shown = useState(false);
                  State<String> secret = useState("");
                  return div(
                      input()
                          .attr("aria-label", "Key")
                          .attr("type", shown.get() ? "text" : "password")
                          .value(secret.get())
                          .onInput(event -> secret.set(event.target().value())),
                      button("Show").onClick(event -> shown.set(true)));
                });
    try (Screen screen = render(revealing)) {
      screen.get(byText("Show")).click();
      screen.get(byLabel("Key")).type("hunter2");
      assertThat(screen.traceWithActions())
          .contains("> typed •••• into textbox \"Key\"")
          .noneMatch(line -> line.contains("hun"));
      assertThatThrownBy(() -> screen.get(byText("Welcome")))
          .hasMessageContaining("Last action: typed •••• into")
          .hasMessageNotContaining("hunter2");
    }
  }

  @Test
  void aLoadedFieldIsKnownByItsAutocomplete() {
    try (Screen screen = renderHtml("<input aria-label=Key autocomplete=New-Password>")) {
      screen.get(byLabel("Key")).type("hunter2");
      assertThat(screen.traceWithActions()).contains("> typed •••• into textbox \"Key\"");
    }
  }

  @Test
  void theTailOfAFailureGoesBackToTheLastAction() {
    try (Screen screen = render(setup().timeout(Duration.ZERO), LOGIN)) {
      screen.get(byCss("#secret")).type("correct horse");
      assertThatThrownBy(() -> screen.await(() -> false))
          .hasMessageContaining("ends with:\n  > typed •••• into ")
          .hasMessageContaining("\n  (5 more steps)\n")
          .hasMessageNotContaining("corr");
    }
  }

  @Test
  void actionsGoWhenTheirStepsDo() {
    try (Screen screen = render(TOGGLE)) {
      PageElement button = screen.get(byRole(Role.BUTTON));
      IntStream.range(0, 700).forEach(unused -> button.click());
      assertThat(screen.traceWithActions().get(0)).isEqualTo(screen.trace().get(0));
      assertThat(screen.traceWithActions()).filteredOn(line -> line.startsWith(">")).hasSize(500);
    }
  }
}

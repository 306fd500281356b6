package docs.examples;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.test.dom.Screen;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class DebuggingTest {
  private static final Component TOGGLE =
      Component.hostless("Toggle")
          .render(
              () -> {
                State<Boolean> on = useState(false);
                return button(on.get() ? "Stop" : "Start").onClick(event -> on.set(!on.get()));
              });

  @Test
  void aFailureEndsWithTheLastAction() {
    assertThatThrownBy(SignUp::sendTheForm)
        .hasMessage(
            """
            No element has the text "Sent".
            Closest: <label> "Name", button "Go".
            Last action: clicked button "Go". The form was not submitted, because textbox "Name" is required and empty.""");
  }

  @Test
  void theTraceHasTheActions() {
    try (Screen screen = render(TOGGLE)) {
      screen.get(byText("Start")).click();
      screen.advance(Duration.ofMillis(300));
      List<String> lines = screen.traceWithActions();
      assertThat(lines)
          .containsExactly(
              "Toggle rendered: first render",
              "> clicked button \"Start\"",
              "Toggle rendered: useState (hook 1) changed from false to true",
              "> advanced time by 300 ms");
    }
  }
}

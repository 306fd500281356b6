package docs.examples;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class GreeterTest {
  static final Component GREETER =
      Component.hostless("Greeter")
          .render(
              () -> {
                State<String> name = useState("");
                State<String> greeting = useState("");
                return div(
                    label(
                        text("Name"),
                        input().value(name.get()).onInput(event -> name.set(event.value()))),
                    button("Greet").onClick(event -> greeting.set("Hello, " + name.get())),
                    output(greeting.get()));
              });

  @Test
  void greetsByName() {
    try (Screen screen = render(GREETER)) {
      screen.get(byLabel("Name")).type("Ada");
      screen.get(byRole(Role.BUTTON).named("Greet")).click();
      assertThat(screen.get(byText("Hello, Ada"))).isVisible();
    }
  }
}

package usage.components;

import static dev.hookline.html.Html.p;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.element.Component;
import dev.hookline.element.TypedComponent;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypedComponentTest {
  record Greeting(String name) {}

  private final List<Greeting> rendered = new ArrayList<>();

  private final TypedComponent<Greeting> hello =
      Component.named("x-hello")
          .shadow()
          .renderWith(
              props -> {
                rendered.add(props);
                return p("Hello, " + props.name());
              });

  @Test
  void onlyPropsThatDifferRender() {
    try (var screen = render(hello.with(new Greeting("Ada")))) {
      screen.rerender(hello.with(new Greeting("Ada")).id("greeting"));
      screen.rerender(hello.with(new Greeting("Grace")).id("greeting"));
      assertThat(screen.get(byCss("#greeting")).text()).isEqualTo("Hello, Grace");
      assertThat(rendered).extracting(Greeting::name).containsExactly("Ada", "Grace");
    }
  }

  @Test
  void nullPropsAreRefused() {
    assertThatThrownBy(() -> hello.with(null)).hasMessage("The props of <x-hello> are null.");
  }
}

package docs.examples;

import static dev.hookline.element.ServerRendering.*;
import static dev.hookline.html.Html.p;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.element.Component;
import dev.hookline.element.TypedComponent;
import org.junit.jupiter.api.Test;

class WelcomeTest {
  static final TypedComponent<String> WELCOME =
      Component.hostless("Welcome").renderWith(name -> p("Hello, " + name));

  @Test
  void textIsEscaped() {
    assertEquals("<p>Hello, Ada &amp; Grace</p>", renderToString(WELCOME.with("Ada & Grace")));
  }
}

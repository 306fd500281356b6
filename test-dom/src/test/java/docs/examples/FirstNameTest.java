package docs.examples;

import static dev.hookline.Hooks.*;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.p;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.element.Component;
import dev.hookline.function.Hooked;
import org.junit.jupiter.api.Test;

class FirstNameTest {
  /** Remembers the name that it got in its first render. */
  static String useFirst(String name) {
    return useState(name).get();
  }

  @Test
  void oneHookRunsInThreeWays() {
    Component greeting = Component.hostless("Greeting").render(() -> p(useFirst("Ada")));
    assertEquals("<p>Ada</p>", renderToString(greeting));

    try (var root = runHook("Ada", name -> useFirst(name))) { // Hookline calls it
      assertEquals("Ada", root.current());
      root.setProps("Grace");
      assertEquals("Ada", root.settled().join());
    }

    try (Hooked<String, String> first = Hooked.of(name -> useFirst(name))) { // you call it
      first.apply("Ada");
      assertEquals("Ada", first.apply("Grace"));
    }
  }
}

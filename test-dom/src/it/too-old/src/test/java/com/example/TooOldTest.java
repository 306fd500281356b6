package com.example;

import static dev.hookline.Hooks.useState;
import static dev.hookline.coroutines.UseFlowKt.useFlow;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.render;
import static kotlinx.coroutines.flow.StateFlowKt.MutableStateFlow;
import static org.junit.jupiter.api.Assertions.*;

import dev.hookline.element.Prop;
import dev.hookline.style.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Each library here is of the release before the oldest that is supported. */
class TooOldTest {
  private static void assertRefused(String name, String found, String minimum, Executable use) {
    String expected =
        "Hookline needs %s %s or later, but this program has %s %s."
            .formatted(name, minimum, name, found);
    for (int call = 0; call < 2; call++) {
      String message = assertThrows(IllegalStateException.class, use).getMessage();
      assertTrue(message.startsWith(expected), message);
    }
  }

  @Test
  void eachIsNamedOnEveryUse() {
    assertRefused("Gson", "2.9.1", "2.10", () -> Prop.ofList("items", String.class));
    assertRefused("Gson", "2.9.1", "2.10", () -> Tokens.json("{}"));
    assertRefused("SnakeYAML Engine", "2.5", "2.6", () -> Tokens.yaml("a: b"));
    assertRefused("jsoup", "1.20.1", "1.21.1", () -> markup("<p>{}</p>", "text"));
    assertRefused("HtmlUnit", "4.4.0", "4.5.0", () -> render(p("text")));
    assertRefused(
        "kotlinx.coroutines",
        "1.7.3",
        "1.8.1",
        () -> renderHook(() -> useFlow(MutableStateFlow(1))));
  }

  @Test
  void whatNeedsNoneOfThemStillWorks() {
    try (var hook = renderHook(() -> useState(1).get())) {
      assertEquals(1, hook.current());
    }
  }
}

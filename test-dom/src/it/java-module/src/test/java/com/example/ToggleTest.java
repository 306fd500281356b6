package com.example;

import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.hookline.Hooks;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class ToggleTest {
  @Test
  void theHarnessOnTheClassPathDrivesTheCoreOnTheModulePath() {
    assertEquals("dev.hookline", Hooks.class.getModule().getName());
    assertFalse(Screen.class.getModule().isNamed());
    try (Screen screen = render(setup().strict(), Toggle.TOGGLE)) {
      screen.get(byText("Off")).click();
      assertEquals("red", screen.get(byText("On")).style("color"));
    }
  }
}

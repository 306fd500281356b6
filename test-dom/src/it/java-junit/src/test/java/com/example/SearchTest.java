package com.example;

import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.*;
import static java.time.Duration.ofMillis;
import static org.junit.jupiter.api.Assertions.*;

import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class SearchTest {
  @Test
  void theHookWaitsForAPause() {
    try (var hook = renderHook("a", Search::useDebounced)) {
      hook.rerender("ab");
      hook.advance(ofMillis(299));
      assertEquals("a", hook.current());
      hook.advance(ofMillis(1));
      assertEquals("ab", hook.current());
    }
  }

  @Test
  void theBoxSearchesForWhatWasTyped() {
    try (Screen screen = render(Search.BOX)) {
      screen.get(byLabel("Search")).type("milk");
      assertEquals(1, screen.getAll(byText("Nothing yet")).size());
      screen.advance(ofMillis(300));
      assertEquals(1, screen.getAll(byText("Results for milk")).size());
    }
  }

  @Test
  void aFailedQueryIsAnAssertionError() {
    try (Screen screen = render(Search.BOX)) {
      var failure = assertThrows(AssertionError.class, () -> screen.get(byLabel("Serch")));
      assertTrue(failure.getMessage().contains("Serch"), failure.getMessage());
    }
  }
}

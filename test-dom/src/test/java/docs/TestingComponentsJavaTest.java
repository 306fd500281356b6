package docs;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.async.TimerHooks.useDebouncedValue;
import static dev.hookline.html.Html.p;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.containing;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.Context;
import dev.hookline.element.Component;
import dev.hookline.test.dom.Finder;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TestingComponentsJavaTest {
  static final Context<String> THEME = createContext("light");

  static final Component APP =
      Component.named("x-app")
          .render(() -> p(useDebouncedValue(useContext(THEME), Duration.ofMillis(300))));

  @Test
  void aScreenHasContextAndVirtualTime() {
    Screen screen = render(setup().strict().provide(THEME, "dark"), APP);
    screen.advance(Duration.ofMillis(300));
    try (screen) {
      assertEquals("dark", screen.text());
      assertEquals(List.of(), screen.pendingTimers());
    }
  }

  @Test
  void textIsMatchedInFourWays() {
    Finder whole = byText("Total: 5"); // the whole text
    Finder part = byText(containing("Total")); // a part
    Finder start = byText(Pattern.compile("(?i)^total"));
    Finder end = byText(text -> text.endsWith("5")); // a predicate
    try (Screen screen =
        renderHtml("<h1> Total:&nbsp; 5</h1><h2>Net Total</h2><h3>total due</h3><h4>15</h4>")) {
      assertEquals(List.of("h1"), tags(screen, whole));
      assertEquals(List.of("h1", "h2"), tags(screen, part));
      assertEquals(List.of("h1", "h3"), tags(screen, start));
      assertEquals(List.of("h1", "h4"), tags(screen, end));
    }
  }

  @Test
  void theTreeIsWhatAScreenReaderIsTold() {
    String html =
        """
        <h2>Cart</h2>
        <nav aria-label="Main"><a href="/" aria-current="page">Home</a></nav>
        <input aria-label="Name" value="Ada" disabled>
        <div>Plain text is in quotes</div>
        """;
    try (Screen screen = renderHtml(html)) {
      assertThat(screen)
          .hasAccessibilityTree(
              """
          heading "Cart" [level=2]
          navigation "Main"
            link "Home" [current=page]
          textbox "Name" [disabled, value="Ada"]
          "Plain text is in quotes"
          """);
    }
  }

  @Test
  void fullSnapshots() {
    String html =
        """
        <input role=combobox aria-label=Fish aria-expanded=true aria-activedescendant=pike required>
        <ul role=listbox><li role=option id=pike>Pike</ul>""";
    try (Screen screen = renderHtml(html)) {
      assertThat(screen)
          .hasFullAccessibilityTree(
              """
              combobox "Fish" [expanded, required, activedescendant=option "Pike"]
              listbox
                option "Pike"
              """);
    }
  }

  private static List<String> tags(Screen screen, Finder finder) {
    return screen.getAll(finder).stream().map(PageElement::tag).toList();
  }
}

package docs;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.p;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.containing;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.Context;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.test.dom.Finder;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TestingComponentsJavaTest {
  static final Context<String> THEME = createContext("light");

  static final Component TODOS =
      Component.named("todo-list")
          .render(
              () -> {
                State<String> draft = useState("");
                State<String> added = useState("");
                return div(
                    input()
                        .attr("aria-label", "New todo")
                        .value(draft.get())
                        .onInput(event -> draft.set(event.value())),
                    button("Add").onClick(event -> added.set(draft.get())),
                    p(added.get()));
              });

  static final Component APP =
      Component.named("x-app")
          .render(() -> p(TestingHooksTest.useDebounced(useContext(THEME), ofMillis(300))));

  @Test
  void aTestActsAsAPersonWould() {
    try (Screen screen = render(TODOS)) {
      screen.get(byLabel("New todo")).type("buy milk");
      screen.get(byRole(Role.BUTTON).named("Add")).click();
      assertThat(screen.get(byText("buy milk"))).isVisible();
    }
  }

  @Test
  void aScreenHasContextAndVirtualTime() {
    Screen screen = render(setup().strict().provide(THEME, "dark"), APP); // HookTests.setup
    screen.advance(Duration.ofMillis(300));
    try (screen) {
      assertEquals("dark", screen.text());
      assertThat(screen.pendingTimers()).isEmpty();
    }
  }

  @Test
  void textIsMatchedInFourWays() {
    Finder whole = byText("Total: 5"); // the whole text
    Finder part = byText(containing("Total")); // a part
    Finder start =
        byText(Pattern.compile("(?i)^total")); // Matcher.find; in Kotlin, regex.toPattern()
    Finder end = byText(text -> text.endsWith("5")); // a predicate
    try (Screen screen =
        renderHtml("<h1> Total:&nbsp; 5</h1><h2>Net Total</h2><h3>total due</h3><h4>15</h4>")) {
      assertThat(screen.getAll(whole)).map(PageElement::tag).containsExactly("h1");
      assertThat(screen.getAll(part)).map(PageElement::tag).containsExactly("h1", "h2");
      assertThat(screen.getAll(start)).map(PageElement::tag).containsExactly("h1", "h3");
      assertThat(screen.getAll(end)).map(PageElement::tag).containsExactly("h1", "h4");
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
}

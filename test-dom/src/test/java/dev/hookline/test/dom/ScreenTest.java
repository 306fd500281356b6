package dev.hookline.test.dom;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.TodoList.TODOS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored") // The page shows whether each task ran.
class ScreenTest {
  private static final Component LATE =
      Component.hostless("Late")
          .render(
              () -> {
                State<String> text = useState("waiting");
                var scheduler = useScheduler();
                useEffect(
                    deps(), () -> scheduler.schedule(() -> text.set("done"), 300, MILLISECONDS));
                return p(text.get());
              });

  private final List<String> log = new ArrayList<>();

  @Test
  void addsATodo() {
    try (Screen screen = render(TODOS)) {
      screen.get(byLabel("New todo")).type("buy milk");
      screen.get(byRole(Role.BUTTON).named("Add")).click();
      screen.press("Shift+Tab");
      assertEquals(11, screen.getAll(byRole(Role.LISTITEM)).size());

      assertThat(screen.get(byLabel("New todo")).isFocused()).isTrue();
      assertThat(screen.get(byLabel("New todo")).value()).isEmpty();
      assertThat(screen.get(byText("buy milk")).node().getTagName()).isEqualTo("li");
    }
  }

  @Test
  void anElementThatHasLeftThePageCannotBeClicked() {
    try (Screen screen = render(TODOS)) {
      PageElement remove = screen.get(byText("item 3")).get(byRole(Role.BUTTON));
      remove.click();
      assertThat(screen.query(byText("item 3"))).isEmpty();
      assertThatThrownBy(remove::click)
          .hasMessage(
              "Cannot click <button type=\"button\">: it is no longer in the page. Find it again.");
    }
  }

  @Test
  void controlledInputsShowOnlyWhatTheirStateAccepts() {
    Component digits =
        Component.hostless("Digits")
            .render(
                () -> {
                  State<String> text = useState("");
                  return div(
                      input()
                          .value(text.get())
                          .onInput(e -> text.set(e.value().replaceAll("\\D", ""))),
                      input()
                          .type("checkbox")
                          .checked(false)
                          .onChange(e -> log.add("checked " + e.isChecked())));
                });
    try (Screen screen = render(digits)) {
      screen.get(byRole(Role.TEXTBOX)).type("a1b2c");
      screen.get(byRole(Role.CHECKBOX)).click();
      assertThat(screen.get(byRole(Role.TEXTBOX)).value()).isEqualTo("12");
      assertThat(screen.get(byRole(Role.CHECKBOX)).isChecked()).isFalse();
      assertThat(log).containsExactly("checked true");
    }
  }

  @Test
  void typingInTheMiddleOfAControlledInputKeepsTheCaret() {
    try (Screen screen = render(TODOS)) {
      screen.get(byLabel("New todo")).type("ad");
      List.of("ArrowLeft", "b", "c").forEach(screen::press);
      assertThat(screen.get(byLabel("New todo")).value()).isEqualTo("abcd");
    }
  }

  @Test
  void fiveHundredLevelsOfNestingWork() {
    Node node = text("deep");
    for (int level = 0; level < 500; level++) {
      node = span(node);
    }
    try (Screen screen = render(button(node).onClick(event -> log.add("click")))) {
      screen.get(byRole(Role.BUTTON).named("deep")).get(byText("deep")).click();
      assertThat(log).containsExactly("click");
    }
  }

  @Test
  void rerenderKeepsTheElement() {
    try (Screen screen = render(p("one"))) {
      PageElement paragraph = screen.get(byText("one"));
      screen.rerender(p("two").id("p"));
      assertThat(screen.get(byText("two"))).isEqualTo(paragraph);
      assertThat(paragraph.attribute("id")).isEqualTo("p");
      assertThat(screen.page().getElementById("p")).isSameAs(paragraph.node());
    }
  }

  @Test
  void timeMovesOnlyWhenToldAndAFailureSaysSo() {
    try (Screen screen = render(LATE)) {
      assertThatThrownBy(() -> screen.get(byText("done")))
          .hasMessageContaining("\n1 timer is pending, due in 300 ms");
      screen.advance(Duration.ofMillis(299));
      assertThat(screen.text()).isEqualTo("waiting");
      screen.advance(Duration.ofMillis(1));
      assertThat(screen.text()).isEqualTo("done");
    }
  }

  @Test
  void findAndAwaitWaitForOtherThreads() {
    Component counter =
        Component.hostless("Counter")
            .render(
                () -> {
                  State<Integer> count = useState(0);
                  return button("at " + count.get())
                      .onClick(event -> CompletableFuture.runAsync(() -> count.update(n -> n + 1)));
                });
    try (Screen screen = render(counter)) {
      screen.get(byText("at 0")).click();
      screen.find(byText("at 1")).click();
      screen.await(() -> screen.query(byText("at 1")).isEmpty());
      assertThat(screen.text()).isEqualTo("at 2");
    }
  }

  @Test
  void aHandlersErrorIsThrownOnceWhenTheActionIsComplete() {
    IOException failure = new IOException("broken");
    Node button =
        button("Go")
            .on(
                "mousedown",
                event -> {
                  throw failure;
                })
            .onClick(event -> log.add("click"));
    try (Screen screen = render(button)) {
      assertThatThrownBy(() -> screen.get(byText("Go")).click()).isSameAs(failure);
      assertThat(log).containsExactly("click");
    }
  }

  @Test
  void renderThrowsWhatTheFirstRenderThrows() {
    RuntimeException failure = new IllegalStateException("broken");
    Component broken =
        Component.hostless("Broken")
            .render(
                () -> {
                  throw failure;
                });
    assertThatThrownBy(() -> render(broken)).isSameAs(failure);
  }

  @Test
  void closingRunsCleanupsOnceAndEndsTheScreen() {
    Screen screen =
        render(
            Component.hostless("Tidy")
                .render(
                    () -> {
                      useEffect(deps(), () -> onCleanup(() -> log.add("cleanup")));
                      return p("here");
                    }));
    screen.close();
    screen.close();
    assertThat(log).containsExactly("cleanup");
    assertThat(screen.text()).isEmpty();
    assertThatThrownBy(() -> screen.rerender(p("again")))
        .hasMessageStartingWith("This screen is closed.");
  }

  @Test
  void screensOnDifferentThreadsDoNotMeet() {
    IntStream.range(0, 64)
        .parallel()
        .forEach(
            i -> {
              try (Screen screen = render(TODOS)) {
                screen.get(byLabel("New todo")).type("n" + i + "\n");
                assertThat(screen.getAll(byRole(Role.LISTITEM)))
                    .hasSize(11)
                    .last()
                    .isEqualTo(screen.get(byText("n" + i)));
              }
            });
  }
}

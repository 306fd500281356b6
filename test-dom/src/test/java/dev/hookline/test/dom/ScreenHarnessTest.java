package dev.hookline.test.dom;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Context;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.Phase;
import dev.hookline.test.junit.HooklineExtension;
import dev.hookline.test.race.Races;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

class ScreenHarnessTest {
  private static final Context<String> THEME = createContext("light");

  private final List<String> log = new ArrayList<>();

  private static Component component(Supplier<Node> render) {
    return Component.hostless("Sample").render(render);
  }

  private static Component logging(List<String> log) {
    return component(
        () -> {
          useEffect(
              deps(),
              () -> {
                log.add("effect");
                onCleanup(() -> log.add("cleanup"));
              });
          return p("here");
        });
  }

  @Test
  void contextValuesComeFromTheSetupAndCanChange() {
    try (Screen screen =
        render(setup().provide(THEME, "dark"), component(() -> p(useContext(THEME))))) {
      assertThat(screen).hasText("dark");
      screen.provide(THEME, "sepia");
      assertThat(screen).hasText("sepia");
    }
  }

  @Test
  void strictModeRunsNewEffectsTwice() {
    try (Screen screen = render(setup().strict(), logging(log))) {
      assertThat(screen).hasText("here");
      assertThat(log).containsExactly("effect", "cleanup", "effect");
    }
  }

  @Test
  void manualModeShowsThePageBeforeItsEffects() {
    try (Screen screen = render(setup().manual(), logging(log))) {
      assertThatThrownBy(() -> screen.get(byText("here")))
          .hasMessageContaining("call screen.step()");
      assertThat(List.of(screen.step(), screen.step()))
          .containsExactly(Phase.RENDER, Phase.INSERTION);
      assertThat(screen).hasText("here");
      assertThat(log).isEmpty();
      screen.runUntilIdle();
      assertThat(log).containsExactly("effect");
      assertThat(screen.trace()).anyMatch(line -> line.contains("Sample"));
    }
  }

  @Test
  void theClockIsVirtualAndEveryKindOfFailureNamesItsTimer() {
    Component clock =
        component(
            () -> {
              var scheduler = useScheduler();
              var time = useClock();
              State<String> shown = useState("waiting");
              Runnable show = () -> shown.set(time.instant().toString());
              useEffect(
                  deps(),
                  () -> {
                    var unused = scheduler.schedule(show, 300, TimeUnit.MILLISECONDS);
                  });
              return p(shown.get());
            });
    String advice =
        "\n1 timer is pending, due in 300 ms: call screen.advance(...) if the page is waiting for it.";
    try (Screen screen = render(setup().startingAt(Instant.EPOCH).timeout(Duration.ZERO), clock)) {
      assertThatThrownBy(() -> screen.get(byText("x"))).hasMessageContaining(advice);
      assertThatThrownBy(() -> screen.find(byText("x"))).hasMessageContaining(advice);
      assertThatThrownBy(() -> assertThat(screen).hasText("x")).hasMessageContaining(advice);
      screen.advance(Duration.ofSeconds(1));
      assertThat(screen).hasText("1970-01-01T00:00:00.300Z");
    }
  }

  @Test
  void theRaceFinderCatchesAStaleAnswer() {
    Races.Body typing =
        race -> {
          Component search =
              component(
                  () -> {
                    State<String> result = useState("");
                    return div(
                        input()
                            .onInput(
                                event -> {
                                  String query = event.target().value();
                                  var unused =
                                      race.call("search " + query, query).thenAccept(result::set);
                                }),
                        p(result.get()));
                  });
          Screen screen = render(search);
          screen.get(byRole(Role.TEXTBOX)).type("ab");
          race.completeAll();
          assertThat(screen).hasText("ab");
        };
    assertThatThrownBy(() -> Races.explore(typing))
        .hasMessageContaining("search a")
        .hasStackTraceContaining("but it is \"a\"");
  }

  @Nested
  @ExtendWith(HooklineExtension.class)
  class WithTheExtension {
    private static final List<String> LOG = new ArrayList<>();

    @Test
    void aScreenMayBeLeftOpen() {
      assertThat(render(logging(LOG))).hasText("here");
    }

    @AfterAll
    static void itHasBeenClosed() {
      assertThat(LOG).containsExactly("effect", "cleanup");
    }
  }
}

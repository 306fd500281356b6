package usage.explorer;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useResource;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.TimerHooks.useInterval;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.ul;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.explorer.PrintedTests.stepsOf;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Handler;
import dev.hookline.html.Node;
import dev.hookline.test.Explored;
import dev.hookline.test.dom.AuditOptions;
import dev.hookline.test.dom.Explorer;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplorerTest {
  private static Supplier<Screen> app(Supplier<Node> render) {
    Component component = Component.hostless("App").render(render);
    return () -> render(component);
  }

  private static Node counter() {
    State<Integer> count = useState(0);
    return div(
        button("Add").onClick(event -> count.set(count.get() + 1)),
        button("Reset").onClick(event -> count.set(0)),
        output(String.valueOf(count.get())));
  }

  private static Explorer counterBelow(int limit) {
    return Explorer.explore(app(ExplorerTest::counter))
        .always("it is small", screen -> assertThat(shownBy(screen)).isLessThan(limit));
  }

  private static int shownBy(Screen screen) {
    return Integer.parseInt(screen.get(byRole(Role.STATUS)).text());
  }

  @Test
  void aFailureNamesTheRuleAndHoldsTheFewestSteps() {
    assertThatThrownBy(counterBelow(2).seed(7)::run)
        .hasMessageStartingWith("The explorer found a failure with seed 7")
        .hasMessageContaining("it takes 2 steps.\nThe rule \"it is small\" is broken: Expecting")
        .hasMessageEndingWith(
            """
                .replay(screen -> {
                  screen.get(byRole(Role.BUTTON).named("Add")).click();
                  screen.get(byRole(Role.BUTTON).named("Add")).click();
                });
            """)
        .cause()
        .hasMessageContaining("to be less than");
  }

  @Test
  void aReplayFailsOnlyWithTheWholeTest() {
    Consumer<Screen> add = screen -> screen.get(byText("Add")).click();
    counterBelow(2).replay(add);
    assertThatThrownBy(() -> counterBelow(2).replay(add.andThen(add)))
        .hasMessageContaining("it is small");
  }

  @Test
  void oneSeedAlwaysTakesTheSameActionsAndKeepsToItsBudget() {
    List<List<Integer>> seen = new ArrayList<>();
    for (int seed : List.of(1, 1, 2)) {
      List<Integer> counts = new ArrayList<>();
      Explored explored =
          Explorer.explore(app(ExplorerTest::counter))
              .always("noted", screen -> counts.add(shownBy(screen)))
              .seed(seed)
              .budget(300)
              .run();
      assertThat(explored.actions()).isEqualTo(300);
      seen.add(counts);
    }
    assertThat(seen.get(0)).isEqualTo(seen.get(1)).isNotEqualTo(seen.get(2));
  }

  @Test
  void aTypedValueIsShrunkToo() {
    Explorer explorer =
        Explorer.explore(
            app(
                () -> {
                  State<String> name = useState("");
                  if (name.get().length() > 20) {
                    throw new IllegalStateException("too long");
                  }
                  return label(text("Name"), input().onInput(event -> name.set(event.value())));
                }));
    assertThat(stepsOf(explorer))
        .containsExactly("screen.get(byLabel(\"Name\")).type(\"a\".repeat(21));");
  }

  @Test
  void aPassSaysWhatItUsedAndNeverReached() {
    String html =
        "<button>Open</button><button disabled>Pay</button><p hidden><a href=#x>Secret</a></p>"
            + "<aside><button>Skipped</button></aside>";
    Explored explored =
        Explorer.explore(() -> renderHtml(html)).avoiding(byCss("aside")).budget(50).run();
    assertThat(explored.used()).containsExactly("button \"Open\"");
    assertThat(explored.unreached()).containsExactly("button \"Pay\"", "link \"Secret\"");
  }

  @Test
  void aPageWithNothingToDoEndsAtOnce() {
    assertThat(Explorer.explore(() -> render(p("Hello"))).run().actions()).isZero();
  }

  @Test
  void aFailureAtTheStartOrInACleanupTakesNoStep() {
    assertThatThrownBy(counterBelow(0)::run).hasMessageContaining("it takes no step");

    Supplier<Node> leaky =
        () -> {
          useResource(deps(), () -> () -> Integer.parseInt("x"));
          return counter();
        };
    assertThatThrownBy(Explorer.explore(app(leaky))::run)
        .hasMessageContaining("no step.\nUnmounting threw java.lang.NumberFormatException");
  }

  @Test
  void itTypesTheTestsOwnValues() {
    Explorer explorer =
        Explorer.explore(
                app(
                    () -> {
                      State<String> code = useState("");
                      return div(
                          input().attr("aria-label", "Code").onInput(e -> code.set(e.value())),
                          p(code.get().equals("sesame") ? "Open" : "Shut"));
                    }))
            .always("it stays shut", screen -> screen.get(byText("Shut")))
            .budget(500);
    explorer.run();
    assertThat(stepsOf(explorer.typing("sesame")))
        .containsExactly("screen.get(byLabel(\"Code\")).type(\"sesame\");");
  }

  @Test
  void callsCompleteInAnyOrderBeforeASettledRule() {
    Explorer explorer =
        Explorer.exploreWithCalls(
                race ->
                    app(() -> {
                          State<String> wanted = useState("");
                          State<String> shown = useState("");
                          Handler<Object> load =
                              event -> {
                                String name = event.target().text();
                                wanted.set(name);
                                var unused = race.call("load " + name, name).thenAccept(shown::set);
                              };
                          return div(
                              button("A").onClick(load),
                              button("B").onClick(load),
                              output(wanted.get().equals(shown.get()) ? "fresh" : "stale"));
                        })
                        .get())
            .onceSettled("it is fresh", screen -> screen.get(byText("fresh")));
    List<String> steps = stepsOf(explorer);
    assertThat(steps).hasSize(4);
    assertThat(steps.get(2)).matches("race.complete\\(\"load [AB]\"\\);");
    assertThatThrownBy(
            () ->
                explorer.replayWithCalls(
                    (screen, race) -> {
                      screen.get(byText("A")).click();
                      screen.get(byText("B")).click();
                      race.complete("load B");
                    }))
        .hasMessageContaining("it is fresh");
  }

  @Test
  void timeMovesToTheNextTimerAndATickerDoesNotKeepItFromSettling() {
    Supplier<Node> ticking =
        () -> {
          State<Integer> ticks = useState(0);
          useInterval(Duration.ofMillis(250), () -> ticks.update(n -> n + 1));
          return output(String.valueOf(ticks.get()));
        };
    assertThat(
            stepsOf(
                Explorer.explore(app(ticking))
                    .always("it is zero", screen -> assertThat(shownBy(screen)).isZero())))
        .containsExactly("screen.advance(Duration.ofMillis(250));");
    assertThatThrownBy(
            Explorer.explore(app(ticking))
                    .onceSettled("it is zero", screen -> assertThat(shownBy(screen)).isZero())
                ::run)
        .hasMessageContaining("it is zero");
  }

  @Test
  void strictModeIsAnOption() {
    Explorer explorer =
        Explorer.explore(
                app(
                    () -> {
                      State<Integer> count = useState(0);
                      int now = count.get();
                      int doubled = useMemo(deps(), () -> 2 * now);
                      return button("Twice " + doubled).onClick(event -> count.set(now + 1));
                    }))
            .budget(50);
    explorer.run();
    assertThatThrownBy(explorer.strict()::run).hasMessageContaining("Missing dependency");
  }

  @Test
  void aScreenThatDiffersOnARerunIsReportedAsThat() {
    var starts = new AtomicInteger();
    Explorer drifting =
        Explorer.explore(() -> render(div(p("Visit " + starts.incrementAndGet()), button("Go"))));
    assertThatThrownBy(drifting::run)
        .hasMessageContaining("behaves differently on a rerun")
        .hasMessageFindingMatch("One run has \"Visit \\d+\" where another has \"Visit \\d+\"");

    var clicks = new AtomicInteger();
    Handler<Object> failsOnce = event -> assertThat(clicks.incrementAndGet()).isNotEqualTo(3);
    assertThatThrownBy(Explorer.explore(() -> render(button("Go").onClick(failsOnce)))::run)
        .hasMessageContainingAll("behaves differently on a rerun", "failed once");
  }

  @Test
  void rowsThatDifferOnlyInTheirDataAreOneKindOfControl() {
    Supplier<Node> todos =
        () -> {
          State<List<String>> items = useState(List.of("milk", "bread"));
          State<String> draft = useState("");
          return form(
                  Apps.field("New", "text", draft),
                  button("Add"),
                  ul(
                      each(
                          items.get(),
                          item ->
                              li(
                                  text(item),
                                  button("Remove " + item)
                                      .type("button")
                                      .onClick(
                                          event -> items.set(Apps.without(items.get(), item)))))))
              .onSubmit(
                  event -> {
                    event.preventDefault();
                    if (!draft.get().isBlank()) {
                      items.set(Apps.with(items.get(), draft.get()));
                    }
                  });
        };
    assertThat(Explorer.explore(app(todos)).budget(3_000).run().used())
        .containsExactly("textbox \"New\"", "button \"Add\"", "button \"Remove …\"");
  }

  @Test
  void aPassIsWordedForOneAndForMany() {
    List<String> many = IntStream.range(0, 30).mapToObj(String::valueOf).toList();
    assertThat(new Explored(1, 1, many, List.of()).toString())
        .startsWith("The explorer found no failure in 1 action and 1 state.")
        .endsWith("23, 24 and 5 more.");
  }

  @Test
  void aStateThatShowsOnlyInAClassOrAStyleIsSeen() {
    for (String attribute : List.of("class", "style")) {
      Supplier<Node> dial =
          () -> {
            State<Integer> turn = useState(0);
            return div(button("Turn").onClick(event -> turn.set((turn.get() + 1) % 5)))
                .attr(attribute, "order:" + turn.get());
          };
      assertThat(Explorer.explore(app(dial)).budget(50).run().states()).isEqualTo(5);
    }
  }

  @Test
  void shrinkingKeepsToTheExceptionThatWasFound() {
    // The second line throws only once the first has, as a shorter way that turns up later would.
    var found = new AtomicInteger();
    Supplier<Node> twoFaults =
        () -> {
          State<Integer> count = useState(0);
          return div(
              button("Add")
                  .onClick(
                      event -> {
                        if (count.get() == 2) {
                          found.incrementAndGet();
                          throw new IllegalStateException("the third");
                        }
                        count.set(count.get() + 1);
                      }),
              button("Other")
                  .onClick(
                      event -> {
                        if (found.get() > 1 && count.get() == 0) {
                          throw new IllegalStateException("another");
                        }
                      }));
        };
    assertThatThrownBy(Explorer.explore(app(twoFaults))::run)
        .hasMessageContainingAll("3 steps", "the third");
  }

  @Test
  void aLongCountdownGetsToItsEndBeforeASettledRule() {
    Supplier<Node> countdown =
        () -> {
          State<Integer> left = useState(60);
          useInterval(
              left.get() == 0 ? null : Duration.ofSeconds(1), () -> left.update(n -> n - 1));
          return output(String.valueOf(left.get()));
        };
    Explorer explorer = Explorer.explore(app(countdown)).budget(200);
    explorer.onceSettled("it is over", screen -> assertThat(shownBy(screen)).isZero()).run();
    assertThatThrownBy(
            explorer.onceSettled("it is not", screen -> assertThat(shownBy(screen)).isNegative())
                ::run)
        .hasMessageContaining("it takes no step before pending work finishes.");
  }

  @Test
  void theAuditIsAnOption() {
    String html = "<details><summary>More</summary><aside><button></button></aside></details>";
    Explorer explorer = Explorer.explore(() -> renderHtml(html)).budget(50);
    explorer.run();
    explorer.audit(AuditOptions.all().withoutRules("button-name")).run();
    explorer.audit().avoiding(byCss("aside")).run();
    assertThatThrownBy(explorer.audit()::run)
        .hasMessageContaining("it takes 1 step.\nThe audit's rule \"button-name\" is broken");
    assertThatThrownBy(() -> explorer.audit().replay(screen -> screen.get(byText("More")).click()))
        .hasMessageContaining("button-name");
  }

  @Test
  void badOptionsAreRefused() {
    assertThatThrownBy(() -> counterBelow(1).budget(0)).hasMessageContaining("at least 1");
    Screen only = render(button("Go"));
    only.close();
    assertThatThrownBy(Explorer.explore(() -> only)::run)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("Render a new one inside the lambda");
  }
}

package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.explore.Control;
import dev.hookline.test.dom.internal.explore.Entries;
import dev.hookline.test.dom.internal.explore.Moves;
import dev.hookline.test.dom.internal.explore.Options;
import dev.hookline.test.dom.internal.explore.Reach;
import dev.hookline.test.dom.internal.explore.Statuses;
import dev.hookline.test.dom.internal.explore.Step;
import dev.hookline.test.dom.internal.explore.Step.Verb;
import dev.hookline.test.dom.internal.explore.Survey;
import dev.hookline.test.dom.internal.explore.Texts;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.user.ActionChecks;
import dev.hookline.test.internal.code.Language;
import dev.hookline.test.internal.explore.Choice;
import dev.hookline.test.internal.explore.Rules;
import dev.hookline.test.internal.explore.Search;
import dev.hookline.test.internal.explore.Sight;
import dev.hookline.test.internal.explore.Subject;
import dev.hookline.test.internal.explore.Wordings;
import dev.hookline.test.race.Race;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One screen under exploration. */
final class ScreenSubject implements Subject<Step> {
  /** What all the screens of one exploration share. */
  record Shared(
      Rules<Screen> always,
      Rules<Screen> settled,
      List<Finder> avoided,
      @Nullable StateAudit audit,
      Language language,
      Texts texts,
      Wordings wordings,
      Reach reach) {}

  /** A request takes milliseconds, where an action on a component takes microseconds. */
  private static final int BUDGET_FOR_SITE = 5_000;

  private static final Step RELOAD = new Step(Verb.RELOAD, Step.Place.NONE);

  private final Screen screen;
  private final Race race;
  private final Shared shared;
  private final Entries entries;

  /** Of the page as the last step left it, once something has needed it. */
  private @Nullable Survey survey;

  ScreenSubject(Function<Race, Screen> start, Shared shared) {
    this.shared = shared;
    entries = new Entries(shared.texts);
    race = Race.manual();
    screen = Objects.requireNonNull(start.apply(race), "The explorer was given no screen.");
    if (screen.session.driver().root().isDestroyed()) {
      throw new Search.Misuse(
          "The explorer was given a screen that is closed. Render a new one inside the lambda, as"
              + " in explore(() -> render(APP)).");
    }
  }

  /** Lets a test's own code act. */
  void takeOwn(BiConsumer<Screen, Race> steps) {
    survey = null;
    if (shared.audit != null) {
      shared.audit.stopSkipping();
    }
    steps.accept(screen, race);
  }

  @Override
  public int usualBudget() {
    return screen.session.isOnSite() ? BUDGET_FOR_SITE : Subject.super.usualBudget();
  }

  @Override
  public Sight look() {
    return survey().sight();
  }

  @Override
  public String describe() {
    return survey().describe();
  }

  @Override
  public List<Choice<Step>> choices() {
    List<Choice<Step>> choices = Options.on(survey(), entries);
    for (Step wait : waits()) {
      choices.add(new Choice<>(Sight.hashOf(wait.verb()), 2, random -> List.of(wait)));
    }
    if (screen.session.isOnSite()) {
      choices.add(new Choice<>(Sight.hashOf(Verb.RELOAD), 0.2, random -> List.of(RELOAD)));
    }
    return choices;
  }

  @Override
  public List<Step> moves(List<Step> known) {
    return Stream.concat(Moves.on(survey(), entries, known).stream(), waits().stream()).toList();
  }

  @Override
  public @Nullable Variation<Step> vary(RandomGenerator random) {
    return entries.vary(survey(), random);
  }

  @Override
  public List<Step> waits() {
    List<Step> waits = new ArrayList<>();
    for (int call = 0, calls = race.waiting().size(); call < calls; call++) {
      waits.add(new Step(Verb.COMPLETE_CALL, new Step.Place(0, call)));
    }
    if (untilNextTimer() != null) {
      waits.add(new Step(Verb.NEXT_TIMER, Step.Place.NONE));
    }
    return waits;
  }

  @Override
  public Outcome take(Step step, @Nullable Consumer<String> code) {
    StepCall call = callFor(step);
    if (call == null) {
      return Outcome.SKIPPED;
    }
    if (code != null) {
      code.accept(shared.language.statement(call.code().apply(shared.language)));
    }
    survey = null;
    try {
      call.run().run();
      screen.session.settle();
    } catch (AssertionError thrown) {
      if (ActionChecks.isRefusal(thrown)) {
        return Outcome.REFUSED;
      }
      throw thrown;
    }

    return Outcome.TAKEN;
  }

  @Override
  public List<Step> simpler(Step step) {
    return step.simpler();
  }

  @Override
  public List<Step> combined(Step earlier, Step later) {
    return earlier.combinedWith(later);
  }

  @Override
  public void checkAlways() {
    screen.session.settle();
    if (screen.session.isOnSite()) {
      Statuses.check(screen.session.tab().lastLoad());
    }
    shared.always.check(screen);
    if (shared.audit != null) {
      shared.audit.check(screen, look().state());
    }
  }

  @Override
  public void checkSettled() {
    shared.settled.check(screen);
  }

  /** Null if the step does not apply now. */
  private @Nullable StepCall callFor(Step step) {
    Page page = screen.session.page();
    return switch (step.verb()) {
      case PRESS_ANYWHERE ->
          StepCall.of(() -> screen.press(step.value()), "press", step.value()).calledOn("screen");
      case BACK ->
          page.window().address().history().canGo(-1)
              ? StepCall.of(screen::back, "back").calledOn("screen")
              : null;
      case FORWARD ->
          page.window().address().history().canGo(1)
              ? StepCall.of(screen::forward, "forward").calledOn("screen")
              : null;
      case RELOAD -> StepCall.of(screen::reload, "reload").calledOn("screen");
      case NEXT_TIMER -> {
        Duration wait = untilNextTimer();
        yield wait == null ? null : StepCall.advance(screen, wait).calledOn("screen");
      }
      case COMPLETE_CALL -> completion(step.target().index());
      default -> callOnElement(step);
    };
  }

  private @Nullable StepCall completion(int index) {
    List<String> calls = race.waiting();
    if (calls.isEmpty()) {
      return null;
    }
    String name = calls.get(Math.min(index, calls.size() - 1));
    return StepCall.of(() -> race.complete(name), "complete", name).calledOn("race");
  }

  private @Nullable StepCall callOnElement(Step step) {
    Control control = survey().at(step.target());
    Control destination = step.verb() == Verb.DRAG ? survey().at(step.destination()) : control;
    if (control == null || destination == null || !control.accepts(step)) {
      return null;
    }
    shared.reach.use(control, survey());
    if (step.entersText()) {
      String value = control.value() + step.value();
      entries.noteTyped(step.value(), value);
      shared.wordings.noteTyped(value);
    }
    PageElement element = new PageElement(screen.session, control.element());
    StepCall call =
        step.verb() == Verb.DRAG
            ? StepCall.drag(element, new PageElement(screen.session, destination.element()))
            : StepCall.on(element, step);
    return call.calledOn(element);
  }

  private @Nullable Duration untilNextTimer() {
    return screen.session.driver().untilNextTimer();
  }

  private Survey survey() {
    if (survey == null) {
      Set<TreeElement> avoided = new HashSet<>();
      for (Finder finder : shared.avoided) {
        screen.getAll(finder).forEach(match -> avoided.add(match.element));
      }
      survey = new Survey(screen.session.page(), shared.wordings, avoided, entries.values());
      survey.sight().addTrait(Sight.mix(survey.sight().layout(), Math.min(waits().size(), 3)));
      survey.sight().addNuance(race.waiting().hashCode());
      shared.reach.see(survey);
    }
    return survey;
  }
}

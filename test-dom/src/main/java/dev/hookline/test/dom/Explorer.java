package dev.hookline.test.dom;

import dev.hookline.test.Explored;
import dev.hookline.test.dom.internal.explore.Reach;
import dev.hookline.test.dom.internal.explore.Step;
import dev.hookline.test.dom.internal.explore.Texts;
import dev.hookline.test.internal.code.Language;
import dev.hookline.test.internal.explore.Rules;
import dev.hookline.test.internal.explore.Search;
import dev.hookline.test.internal.explore.Settings;
import dev.hookline.test.internal.explore.Trials;
import dev.hookline.test.internal.explore.Wordings;
import dev.hookline.test.race.Race;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Uses a screen as a person could, many thousands of times, and looks for an exception or a broken
 * rule. The same seed always takes the same actions. Immutable: each option gives a copy.
 *
 * <pre>{@code
 * Explorer.explore(() -> render(CART))
 *     .always("the total is never negative", screen -> assertFalse(screen.text().contains("-$")))
 *     .run();
 * }</pre>
 */
public final class Explorer {

  /** The options that are about a screen. */
  private record Plan(
      Rules<Screen> always,
      Rules<Screen> settled,
      List<Finder> avoided,
      List<String> values,
      @Nullable AuditOptions audit) {}

  private final Function<Race, Screen> start;
  private final Plan plan;
  private final Settings settings;

  private Explorer(Function<Race, Screen> start, Plan plan, Settings settings) {
    this.start = start;
    this.plan = plan;
    this.settings = settings;
  }

  /**
   * Explores the screen that {@code start} opens with {@code render}, {@code renderHtml} or {@code
   * visit}. It is called for each run, and has to begin from nothing each time.
   */
  public static Explorer explore(Supplier<Screen> start) {
    Objects.requireNonNull(start, "The supplier is null.");
    return exploreWithCalls(race -> start.get());
  }

  /**
   * As {@link #explore}, for a screen whose fake services get their futures from the given {@link
   * Race}. The explorer completes those futures in any order.
   */
  public static Explorer exploreWithCalls(Function<Race, Screen> start) {
    return new Explorer(
        Objects.requireNonNull(start, "The function is null."),
        new Plan(new Rules<>(), new Rules<>(), List.of(), List.of(), null),
        Settings.forCallerOf(Explorer.class));
  }

  /**
   * Adds a rule that has to hold at the start and after every action. It fails by throwing, and
   * must only read the screen.
   */
  public Explorer always(String name, Consumer<Screen> rule) {
    return with(
        new Plan(
            plan.always.with(name, rule), plan.settled, plan.avoided, plan.values, plan.audit));
  }

  /** Adds a rule that has to hold once no timer or fake call is pending. */
  public Explorer onceSettled(String name, Consumer<Screen> rule) {
    return with(
        new Plan(
            plan.always, plan.settled.with(name, rule), plan.avoided, plan.values, plan.audit));
  }

  /**
   * Keeps the explorer from using or looking at the elements that match, and all that is in them.
   */
  public Explorer avoiding(Finder part) {
    List<Finder> avoided = concat(plan.avoided, List.of(part));
    return with(new Plan(plan.always, plan.settled, avoided, plan.values, plan.audit));
  }

  /** Adds texts to type that it could not guess, such as a password or a coupon's code. */
  public Explorer typing(String... values) {
    List<String> all = concat(plan.values, List.of(values));
    return with(new Plan(plan.always, plan.settled, plan.avoided, all, plan.audit));
  }

  /** Also {@linkplain Screen#audit() audits} each new state, whose violations are then failures. */
  public Explorer audit() {
    return audit(AuditOptions.all());
  }

  /** The same, without the rules and parts that the options leave out. */
  public Explorer audit(AuditOptions options) {
    Objects.requireNonNull(options, "The audit's options are null.");
    return with(new Plan(plan.always, plan.settled, plan.avoided, plan.values, options));
  }

  /** Opens each screen as {@code setup().stricter()} does, so that each finding is a failure. */
  public Explorer strict() {
    return new Explorer(start, plan, settings.inStrictMode());
  }

  /** Picks another series of actions. The default is 0. */
  public Explorer seed(long seed) {
    return new Explorer(start, plan, settings.withSeed(seed));
  }

  /** Sets how many actions to take. The default is 20,000, and on a site 5,000. */
  public Explorer budget(int actions) {
    return new Explorer(start, plan, settings.withBudget(actions));
  }

  /**
   * Explores, then prints and returns what it covered.
   *
   * @throws AssertionError with the shortest test that it found to fail, in the caller's language,
   *     or if the screen behaves differently on a rerun
   */
  public Explored run() {
    Reach reach = new Reach();
    Search.Totals totals = new Search<>(trials(reach), settings).run();
    Explored explored =
        new Explored(totals.actions(), totals.states(), reach.used(), reach.unreached());
    System.out.println(explored);
    return explored;
  }

  /**
   * Takes the steps that a failure has printed on a new screen, lets pending work finish, and
   * checks the rules. It throws what fails.
   */
  public void replay(Consumer<Screen> steps) {
    Objects.requireNonNull(steps, "The steps are null.");
    replayWithCalls((screen, race) -> steps.accept(screen));
  }

  /** The same for steps that complete fake calls. */
  public void replayWithCalls(BiConsumer<Screen, Race> steps) {
    Objects.requireNonNull(steps, "The steps are null.");
    trials(new Reach()).replay(subject -> ((ScreenSubject) subject).takeOwn(steps));
  }

  private Explorer with(Plan next) {
    return new Explorer(start, next, settings);
  }

  private Trials<Step> trials(Reach reach) {
    Texts texts = new Texts(plan.values);
    ScreenSubject.Shared shared =
        new ScreenSubject.Shared(
            plan.always,
            plan.settled,
            plan.avoided,
            plan.audit == null ? null : new StateAudit(plan.audit, plan.avoided),
            settings.language(),
            texts,
            new Wordings(),
            reach);
    return new Trials<>(() -> new ScreenSubject(start, shared), settings.strict(), this::asTest);
  }

  private List<String> asTest(List<String> steps) {
    boolean hasCalls = steps.stream().anyMatch(step -> step.startsWith("race."));
    boolean isJava = settings.language() == Language.JAVA;
    List<String> lines = new ArrayList<>();
    if (isJava) {
      lines.add(hasCalls ? ".replayWithCalls((screen, race) -> {" : ".replay(screen -> {");
    } else {
      lines.add(hasCalls ? ".replayWithCalls { screen, race ->" : ".replay { screen ->");
    }
    steps.forEach(step -> lines.add((isJava ? "  " : "    ") + step));
    lines.add(isJava ? "});" : "}");
    return lines;
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

package dev.hookline.test;

import dev.hookline.test.internal.code.Language;
import dev.hookline.test.internal.explore.Rules;
import dev.hookline.test.internal.explore.Search;
import dev.hookline.test.internal.explore.Settings;
import dev.hookline.test.internal.explore.Trials;
import dev.hookline.test.internal.explore.Wordings;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calls a hook's actions in thousands of orders, moving time between them, and looks for an
 * exception or a broken rule. Immutable: each option gives a copy.
 *
 * <pre>{@code
 * HookExplorer.explore(() -> renderHook(() -> useHistory("")))
 *     .action("edit", history -> history.set("a"))
 *     .action("undo", history -> history.undo())
 *     .always("the position is inside the history", history -> assertTrue(history.position() >= 0))
 *     .run();
 * }</pre>
 *
 * @param <T> the hook's value
 */
public final class HookExplorer<T extends @Nullable Object> {

  private final Supplier<? extends HookHarness<T>> start;
  private final Map<String, Consumer<? super T>> actions;
  private final Rules<T> always;
  private final Rules<T> settled;
  private final Settings settings;

  private HookExplorer(
      Supplier<? extends HookHarness<T>> start,
      Map<String, Consumer<? super T>> actions,
      Rules<T> always,
      Rules<T> settled,
      Settings settings) {
    this.start = start;
    this.actions = actions;
    this.always = always;
    this.settled = settled;
    this.settings = settings;
  }

  /** Explores the hook that {@code start} renders, from nothing, each time that it is called. */
  public static <T extends @Nullable Object> HookExplorer<T> explore(
      Supplier<? extends HookHarness<T>> start) {
    return new HookExplorer<T>(
        Objects.requireNonNull(start, "The supplier is null."),
        Map.of(),
        new Rules<T>(),
        new Rules<T>(),
        Settings.forCallerOf(HookExplorer.class));
  }

  /** Adds something to do with the hook's latest value. */
  public HookExplorer<T> action(String name, Consumer<? super T> action) {
    Objects.requireNonNull(name, "The action's name is null.");
    if (actions.containsKey(name) || name.equals(HookSubject.NEXT_TIMER)) {
      throw new IllegalArgumentException("There is already an action named \"" + name + "\".");
    }
    Map<String, Consumer<? super T>> more = new LinkedHashMap<>(actions);
    more.put(name, Objects.requireNonNull(action, "The action is null."));
    return new HookExplorer<>(start, more, always, settled, settings);
  }

  /** Adds a rule that has to hold at the start and after every action. It fails by throwing. */
  public HookExplorer<T> always(String name, Consumer<? super T> rule) {
    return new HookExplorer<>(start, actions, always.with(name, rule), settled, settings);
  }

  /** Adds a rule that has to hold once no timer is pending. */
  public HookExplorer<T> onceSettled(String name, Consumer<? super T> rule) {
    return new HookExplorer<>(start, actions, always, settled.with(name, rule), settings);
  }

  /** Picks another series of actions. The default is 0. */
  public HookExplorer<T> seed(long seed) {
    return with(settings.withSeed(seed));
  }

  /** Sets how many actions to take. The default is 20,000. */
  public HookExplorer<T> budget(int count) {
    return with(settings.withBudget(count));
  }

  /** Runs the hook as {@link Setup#stricter} does, so that each finding is a failure. */
  public HookExplorer<T> strict() {
    return with(settings.inStrictMode());
  }

  /**
   * Explores, then prints and returns what it covered.
   *
   * @throws AssertionError with the fewest actions that it found to fail
   */
  public Explored run() {
    if (actions.isEmpty()) {
      throw new IllegalStateException("There is nothing to explore. Add an action(name, ...).");
    }
    Set<String> used = new LinkedHashSet<>();
    Search.Totals totals = new Search<>(trials(used), settings).run();
    Explored explored =
        new Explored(
            totals.actions(),
            totals.states(),
            actions.keySet().stream().filter(used::contains).toList(),
            actions.keySet().stream().filter(name -> !used.contains(name)).toList());
    System.out.println(explored);
    return explored;
  }

  /** Takes the actions that a failure has listed, under the same rules, and throws what fails. */
  public void replay(String... names) {
    for (String name : names) {
      if (!actions.containsKey(name) && !name.equals(HookSubject.NEXT_TIMER)) {
        throw new IllegalArgumentException(
            "No action is named \"" + name + "\", only " + actions.keySet() + ".");
      }
    }
    trials(new HashSet<>())
        .replay(subject -> Stream.of(names).forEach(name -> subject.take(name, null)));
  }

  private HookExplorer<T> with(Settings next) {
    return new HookExplorer<>(start, actions, always, settled, next);
  }

  private Trials<String> trials(Set<String> used) {
    Wordings wordings = new Wordings();
    Language language = settings.language();
    return new Trials<>(
        () -> new HookSubject<T>(start.get(), actions, always, settled, wordings, used),
        settings.strict(),
        names ->
            List.of(
                language.statement(
                    names.stream()
                        .map(name -> "\n    " + language.literal(name))
                        .collect(Collectors.joining(",", ".replay(", ")")))));
  }
}

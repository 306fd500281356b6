package dev.hookline.test;

import dev.hookline.test.internal.explore.Choice;
import dev.hookline.test.internal.explore.Rules;
import dev.hookline.test.internal.explore.Sight;
import dev.hookline.test.internal.explore.Subject;
import dev.hookline.test.internal.explore.Wordings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bare hook under exploration. A step is the name of an action. */
record HookSubject<T extends @Nullable Object>(
    HookHarness<T> hook,
    Map<String, Consumer<? super T>> actions,
    Rules<T> always,
    Rules<T> settled,
    Wordings wordings,
    Set<String> used)
    implements Subject<String> {
  static final String NEXT_TIMER = "(next timer)";

  /** The part of a lambda's or a plain object's text that differs from one to the next. */
  private static final Pattern ADDRESS =
      Pattern.compile("\\$\\$Lambda[^,)\\]} ]*|@\\p{XDigit}+\\b");

  @Override
  public Sight look() {
    Sight sight = new Sight();
    for (String part : describe().split("\n", -1)) {
      sight.addTrait(wordings.of(part).withNumbers());
      sight.addDetail(part.hashCode());
    }
    sight.addTrait(waits().size());
    return sight;
  }

  @Override
  public String describe() {
    return hook.isSuspended()
        ? "suspended"
        : ADDRESS.matcher(String.valueOf(hook.current())).replaceAll("").replace(", ", "\n");
  }

  @Override
  public List<Choice<String>> choices() {
    return moves(List.of()).stream()
        .map(name -> new Choice<String>(name.hashCode(), 1, random -> List.of(name)))
        .toList();
  }

  @Override
  public List<String> waits() {
    return hook.driver().untilNextTimer() == null ? List.of() : List.of(NEXT_TIMER);
  }

  @Override
  public Outcome take(String step, @Nullable Consumer<String> code) {
    Consumer<? super T> action = actions.get(step);
    Duration wait = hook.driver().untilNextTimer();
    if (action == null ? wait == null : hook.isSuspended()) {
      return Outcome.SKIPPED;
    }
    if (code != null) {
      code.accept(step);
    }
    used.add(step);
    if (action == null) {
      hook.advance(Objects.requireNonNull(wait));
    } else {
      action.accept(hook.current());
      hook.driver().settle();
    }
    return Outcome.TAKEN;
  }

  @Override
  public List<String> moves(List<String> known) {
    Stream<String> names = hook.isSuspended() ? Stream.of() : actions.keySet().stream();
    return Stream.concat(names, waits().stream()).toList();
  }

  @Override
  public void checkAlways() {
    if (!hook.isSuspended()) {
      always.check(hook.current());
    }
  }

  @Override
  public void checkSettled() {
    if (!hook.isSuspended()) {
      settled.check(hook.current());
    }
  }
}

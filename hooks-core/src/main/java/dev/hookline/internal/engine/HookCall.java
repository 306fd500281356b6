package dev.hookline.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one door into every built-in hook. It finds the rendering scope, gives the call its name and
 * number, and lets interceptors and an inspector see it. A built-in hook that another one calls is
 * only a part of that one: it is not counted, named or intercepted.
 *
 * <p>The arguments travel beside the body so that it captures nothing, and a call that nobody
 * watches allocates nothing. The body of a hook that has no result returns null.
 */
@SuppressWarnings({"unchecked", "NullAway"}) // An interceptor has to keep to the hook's types.
public final class HookCall {
  private HookCall() {}

  /** The body of a hook with no argument. */
  public interface Body0<R extends @Nullable Object> {
    R run(Scope scope);
  }

  /** The body of a hook with one argument. */
  public interface Body1<A extends @Nullable Object, R extends @Nullable Object> {
    R run(Scope scope, A a);
  }

  /** The body of a hook with two arguments. */
  public interface Body2<
      A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> {
    R run(Scope scope, A a, B b);
  }

  /** The body of a hook with three arguments. */
  public interface Body3<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      R extends @Nullable Object> {
    R run(Scope scope, A a, B b, C c);
  }

  public static <R extends @Nullable Object> R of(String hook, Body0<R> body) {
    Scope scope = Scope.current(hook);
    if (isWatched(scope)) {
      return (R) watched(scope, hook, all -> body.run(scope));
    }
    scope.slots.enter(hook);
    try {
      return body.run(scope);
    } finally {
      scope.slots.leave();
    }
  }

  public static <A extends @Nullable Object, R extends @Nullable Object> R of(
      String hook, A a, Body1<A, R> body) {
    Scope scope = Scope.current(hook);
    if (isWatched(scope)) {
      return (R) watched(scope, hook, all -> body.run(scope, (A) all.get(0)), new Object[] {a});
    }
    scope.slots.enter(hook);
    try {
      return body.run(scope, a);
    } finally {
      scope.slots.leave();
    }
  }

  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      R of(String hook, A a, B b, Body2<A, B, R> body) {
    Scope scope = Scope.current(hook);
    if (isWatched(scope)) {
      return (R) watched(scope, hook, all -> body.run(scope, (A) all.get(0), (B) all.get(1)), a, b);
    }
    scope.slots.enter(hook);
    try {
      return body.run(scope, a, b);
    } finally {
      scope.slots.leave();
    }
  }

  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      R of(String hook, A a, B b, C c, Body3<A, B, C, R> body) {
    Scope scope = Scope.current(hook);
    if (isWatched(scope)) {
      return (R)
          watched(
              scope,
              hook,
              all -> body.run(scope, (A) all.get(0), (B) all.get(1), (C) all.get(2)),
              a,
              b,
              c);
    }
    scope.slots.enter(hook);
    try {
      return body.run(scope, a, b, c);
    } finally {
      scope.slots.leave();
    }
  }

  /** Whether a hook may be called here. */
  public static boolean isAllowed() {
    Running running = Running.get();
    return running.scope != null && running.inside == null;
  }

  private static boolean isWatched(Scope scope) {
    return scope.root.watchesHookCalls() && !scope.slots.isInsideHook();
  }

  private static @Nullable Object watched(
      Scope scope,
      String hook,
      Function<List<@Nullable Object>, @Nullable Object> body,
      @Nullable Object... arguments) {
    // Counted first, since an interceptor may call hooks of its own, or never proceed.
    int number = scope.slots.countCall();
    Object result =
        InterceptorSlot.call(
            scope,
            hook,
            Arrays.asList(arguments),
            passed -> {
              scope.slots.enter(hook, number);
              try {
                return body.apply(passed);
              } finally {
                scope.slots.leave();
              }
            });
    if (scope.root.inspection != null) {
      scope.root.inspection.returned(scope, number, hook, result);
    }
    return result;
  }
}

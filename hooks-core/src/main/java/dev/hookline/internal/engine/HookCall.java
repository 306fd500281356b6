package dev.hookline.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way into a hook: finds the rendering scope and lets its interceptors in. The arguments travel
 * beside the body so that it captures nothing, and a call without interceptors allocates nothing.
 */
@SuppressWarnings({"unchecked", "NullAway"}) // An interceptor has to keep to the hook's types.
public final class HookCall {
  private HookCall() {}

  /** The body of a hook with no argument. */
  public interface Body0<R extends @Nullable Object> {
    R run(Scope scope, String hook);
  }

  /** The body of a hook with one argument. */
  public interface Body1<A extends @Nullable Object, R extends @Nullable Object> {
    R run(Scope scope, String hook, A a);
  }

  /** The body of a hook with two arguments. */
  public interface Body2<
      A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> {
    R run(Scope scope, String hook, A a, B b);
  }

  /** The body of a hook with three arguments. */
  public interface Body3<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      R extends @Nullable Object> {
    R run(Scope scope, String hook, A a, B b, C c);
  }

  public static <R extends @Nullable Object> R of(String hook, Body0<R> body) {
    Scope scope = Scope.current(hook);
    return scope.root.intercepts
        ? (R) intercept(scope, hook, all -> body.run(scope, hook))
        : body.run(scope, hook);
  }

  public static <A extends @Nullable Object, R extends @Nullable Object> R of(
      String hook, A a, Body1<A, R> body) {
    Scope scope = Scope.current(hook);
    return scope.root.intercepts
        ? (R) intercept(scope, hook, all -> body.run(scope, hook, (A) all.get(0)), new Object[] {a})
        : body.run(scope, hook, a);
  }

  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      R of(String hook, A a, B b, Body2<A, B, R> body) {
    Scope scope = Scope.current(hook);
    return scope.root.intercepts
        ? (R)
            intercept(
                scope, hook, all -> body.run(scope, hook, (A) all.get(0), (B) all.get(1)), a, b)
        : body.run(scope, hook, a, b);
  }

  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      R of(String hook, A a, B b, C c, Body3<A, B, C, R> body) {
    Scope scope = Scope.current(hook);
    return scope.root.intercepts
        ? (R)
            intercept(
                scope,
                hook,
                all -> body.run(scope, hook, (A) all.get(0), (B) all.get(1), (C) all.get(2)),
                a,
                b,
                c)
        : body.run(scope, hook, a, b, c);
  }

  private static @Nullable Object intercept(
      Scope scope,
      String hook,
      Function<List<@Nullable Object>, @Nullable Object> original,
      @Nullable Object... arguments) {
    return InterceptorSlot.call(scope, hook, Arrays.asList(arguments), original);
  }
}

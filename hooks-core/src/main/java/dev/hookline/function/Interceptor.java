package dev.hookline.function;

import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.InterceptorSlot;
import dev.hookline.internal.engine.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Wraps the calls of one hook. */
@FunctionalInterface
public interface Interceptor {
  /**
   * Wraps {@code hook} for the rest of this render and for all descendants. Called first at the top
   * of a root, that is the whole root, and never another. The last one declared is outermost.
   *
   * @param hook the name of any built-in hook, such as {@code useState} or {@code useFuture}, or of
   *     a {@link Primitive}
   */
  static void useInterceptor(String hook, Interceptor interceptor) {
    HookCall.of("useInterceptor", hook, interceptor, Interceptor::register);
  }

  private static @Nullable Void register(Scope scope, String hook, Interceptor interceptor) {
    Objects.requireNonNull(interceptor, "interceptor");
    InterceptorSlot.use(
        scope, hook, (arguments, original) -> interceptor.intercept(new Call(arguments, original)));
    return null;
  }

  /** Stands in for one call. The result must be of the hook's own type; null for an effect. */
  @Nullable Object intercept(Call call);

  /** One call of a hook. */
  final class Call {
    private final List<@Nullable Object> arguments;
    private final Function<List<@Nullable Object>, @Nullable Object> original;

    private Call(
        List<@Nullable Object> arguments,
        Function<List<@Nullable Object>, @Nullable Object> original) {
      this.arguments = arguments;
      this.original = original;
    }

    /** The hook's arguments in order. Where deps are optional and left out, the first is null. */
    public List<@Nullable Object> arguments() {
      return Collections.<@Nullable Object>unmodifiableList(arguments);
    }

    /** This call with one argument replaced, counting from 0. */
    public Call with(int index, @Nullable Object argument) {
      List<@Nullable Object> changed = new ArrayList<>(arguments);
      changed.set(index, argument);
      return new Call(changed, original);
    }

    /** Calls the original hook. Like any hook, call it on every render or on none. */
    public @Nullable Object proceed() {
      return original.apply(arguments);
    }
  }
}

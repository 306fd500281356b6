package dev.hookline.async;

import static dev.hookline.Hooks.useState;

import dev.hookline.Setter;
import dev.hookline.State;
import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.Scope;
import org.jspecify.annotations.Nullable;

/** Hooks for work that a user starts. Meant for {@code import static}. */
public final class ActionHooks {
  private ActionHooks() {}

  /**
   * The state of an action, such as saving a form: pending, its result, or its error. Runs go one
   * after the other on the root's scheduler, and go on after unmount.
   *
   * <pre>{@code
   * ActionState<FormData, Receipt> order = useActionState(data -> shop.order(data));
   * return form(button("Order").disabled(order.isPending())).onSubmit(event -> {
   *   event.preventDefault();
   *   order.run(event.formData());
   * });
   * }</pre>
   */
  public static <I extends @Nullable Object, R extends @Nullable Object>
      ActionState<I, R> useActionState(Action<I, R> action) {
    return HookCall.of("useActionState", action, ActionRunner::use);
  }

  /**
   * Shows a change to {@code value} at once, while the work that makes it real is under way.
   *
   * <pre>{@code
   * Optimistic<Integer> likes = useOptimistic(post.likes());
   * return button("Likes: " + likes.get())
   *     .onClick(event -> likes.showUntil(like.run(post), count -> count + 1));
   * }</pre>
   */
  public static <T extends @Nullable Object> Optimistic<T> useOptimistic(T value) {
    return HookCall.of("useOptimistic", value, OptimisticValue::use);
  }

  /**
   * A function that repeats loads: put it in the deps of a hook, and that hook runs again each time
   * the function is called. Safe from any thread.
   *
   * <pre>{@code
   * Runnable reload = useReload();
   * Promise<User> user = useFuture(deps(id, reload), abort -> api.load(id));
   * }</pre>
   */
  public static Runnable useReload() {
    return HookCall.of("useReload", ActionHooks::reload);
  }

  private static Runnable reload(Scope scope) {
    State<Integer> times = useState(0);
    return new Reload(times.get(), times.setter());
  }

  /** Stays equal from render to render, until it has been run. */
  private record Reload(int times, Setter<Integer> counter) implements Runnable {
    @Override
    public void run() {
      counter.update(before -> before + 1);
    }

    @Override
    public String toString() {
      return "reload " + times;
    }
  }
}

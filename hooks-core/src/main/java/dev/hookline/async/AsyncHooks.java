package dev.hookline.async;

import dev.hookline.Deps;
import dev.hookline.HookRoot;
import dev.hookline.internal.engine.HookCall;
import org.jspecify.annotations.Nullable;

/**
 * Hooks that load. A loader starts once for each change of its deps. When they change again, or at
 * unmount, its signal fires and its result never renders; the future itself is left alone, since
 * others may share it.
 */
public final class AsyncHooks {
  private AsyncHooks() {}

  /**
   * Loads a value, and renders again when the load is over. The result is pending from the first
   * render after {@code deps} change.
   *
   * <pre>{@code
   * Promise<User> user = useFuture(deps(id), abort -> api.load(id));
   * return user.fold(() -> p("Loading"), found -> h1(found.name()), error -> p("Failed"));
   * }</pre>
   *
   * @param deps the values that the loader uses; it starts again when they change
   * @param loader must not block; if it throws or its future fails, the promise is rejected
   * @throws IllegalStateException outside a render, or if the last render called other hooks
   * @see #useFutureValue
   */
  public static <T extends @Nullable Object> Promise<T> useFuture(Deps deps, Loader<T> loader) {
    return HookCall.of("useFuture", deps, loader, LoadSlot::usePromise);
  }

  /** The same, but idle and with no load running while {@code enabled} is false. */
  public static <T extends @Nullable Object> Promise<T> useFuture(
      Deps deps, boolean enabled, Loader<T> loader) {
    return HookCall.of("useFuture", deps, enabled, loader, LoadSlot::usePromiseIf);
  }

  /**
   * The loaded value. Until there is one the render is suspended: it keeps its state and its last
   * output and runs no effects, whatever the caller catches. A failure is thrown into the render.
   */
  public static <T extends @Nullable Object> T useFutureValue(Deps deps, Loader<T> loader) {
    return HookCall.of("useFutureValue", deps, loader, LoadSlot::useValue);
  }

  /** A controller whose signal fires when {@code deps} change, and at unmount. */
  public static AbortController useAbortController(Deps deps) {
    return HookCall.of("useAbortController", deps, AbortSlot::use);
  }

  /**
   * The combined state of the loads of all descendants, down to the next that calls this: pending
   * while any is, then rejected or aborted if any is, or else fulfilled. Keep those descendants
   * mounted while it is pending, or their loads go with them.
   */
  public static Promise<@Nullable Void> useSuspense() {
    return HookCall.of("useSuspense", SuspenseSlot::use);
  }

  /**
   * The value of another root. This render is suspended while that root is or has no value, and
   * once it has ended, its error or reason is thrown here.
   */
  public static <T extends @Nullable Object> T useRoot(HookRoot<T> root) {
    return HookCall.of("useRoot", root, RootSlot::use);
  }
}

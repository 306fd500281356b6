package dev.hookline.function;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A new kind of hook. A subclass keeps its data in fields and overrides the callbacks that it
 * needs. They run on the root's scheduler, and cannot call hooks.
 */
public abstract class Primitive {
  @Nullable PrimitiveSlot slot;

  /** For subclasses. */
  protected Primitive() {}

  /**
   * This call's instance, which {@code factory} makes on the first render.
   *
   * @param hook the name in messages, such as {@code useCountdown}
   */
  public static <P extends Primitive> P use(String hook, Supplier<P> factory) {
    return PrimitiveSlot.use(hook, factory);
  }

  /** The function that calls this hook is about to run again. */
  protected void beforeRun() {}

  /** That function has returned, and nothing is committed yet. */
  protected void afterRun() {}

  /** The first render is committed. */
  protected void onLoad() throws Exception {}

  /** A later render is committed. */
  protected void onUpdate() throws Exception {}

  /** The state is being freed, whether or not a render was ever committed. */
  protected void onUnload() throws Exception {}

  /** Asks for another render, from any thread. */
  protected final void requestUpdate() {
    Objects.requireNonNull(slot, "A hook cannot ask for an update in its constructor.")
        .requestUpdate();
  }
}

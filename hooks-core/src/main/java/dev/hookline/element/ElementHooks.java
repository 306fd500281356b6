package dev.hookline.element;

import dev.hookline.Effect;
import dev.hookline.State;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.internal.engine.HookCall;
import dev.hookline.signal.Signal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hooks that work only in a component, and not in a hook that runs by itself. A component's
 * <i>host</i> is its own element. Meant for {@code import static}.
 */
public final class ElementHooks {
  private ElementHooks() {}

  /**
   * Reads a prop that the component has declared. The component may also set it, and that value
   * holds until the parent passes a new one.
   *
   * <pre>{@code
   * static final Prop<Integer> STEP = Prop.ofInt("step").orElse(1);
   * static final Component STEPPER =
   *     Component.hostless("Stepper").props(STEP).render(() -> p("Step: " + useProp(STEP).get()));
   * }</pre>
   *
   * @throws IllegalArgumentException if the component does not declare this prop
   * @throws IllegalStateException outside a component's render, or if the last render called other
   *     hooks
   * @see Component#with
   */
  public static <T extends @Nullable Object> State<T> useProp(Prop<T> prop) {
    return HookCall.of("useProp", prop, PropHooks::useProp);
  }

  /** A declared prop as a signal, for computed values, watchers and live nodes to follow. */
  public static <T extends @Nullable Object> Signal<T> usePropSignal(Prop<T> prop) {
    return HookCall.of("usePropSignal", prop, PropHooks::useSignalOf);
  }

  /** Tells {@code watcher} the old and the new value after each commit that changed a prop. */
  public static <T extends @Nullable Object> void usePropChange(
      Prop<T> prop, BiConsumer<T, T> watcher) {
    HookCall.of("usePropChange", prop, watcher, PropHooks::useChange);
  }

  /** This component: its element, its props and its futures. */
  public static Host useHost() {
    return HookCall.of("useHost", HostHooks::useHost);
  }

  /** Runs {@code effect} each time the component enters the page. It may use {@code onCleanup}. */
  public static void useLoaded(Effect effect) {
    HookCall.of("useLoaded", effect, HostHooks::useLoaded);
  }

  /** Runs {@code effect} after each committed render but the first. */
  public static void useUpdated(Effect effect) {
    HookCall.of("useUpdated", effect, HostHooks::useUpdated);
  }

  /** Runs the latest {@code cleanup} each time the component leaves the page. */
  public static void useUnloaded(AutoCloseable cleanup) {
    HookCall.of("useUnloaded", cleanup, HostHooks::useUnloaded);
  }

  /** Offers {@code method} to whoever has this component's {@link Host}, from the commit on. */
  public static <F> void useExposed(Exposed<F> declaration, F method) {
    HookCall.of("useExposed", declaration, method, HostHooks::useExposed);
  }

  /** Sends events from this component's element or, if it is hostless, the element around it. */
  public static <D extends @Nullable Object> Emitter<D> useEvent(EventType<D> type) {
    return HookCall.of("useEvent", type, EventHooks::useEmitter);
  }

  /** Listens on the host, the document or the window, and always calls the latest handler. */
  public static <D extends @Nullable Object> void useListener(
      Target target, EventType<D> type, Handler<D> handler) {
    HookCall.of("useListener", target, type, handler, EventHooks::useListenerAt);
  }

  /** Listens on the element in a ref, and follows it as this component renders. */
  public static <D extends @Nullable Object> void useListener(
      Supplier<? extends @Nullable Element> target, EventType<D> type, Handler<D> handler) {
    HookCall.of("useListener", target, type, handler, EventHooks::useListenerOn);
  }

  /** Looks up the first match in what this component has rendered, afresh on each call. */
  public static Supplier<@Nullable Element> useElement(String selector) {
    return HookCall.of("useElement", selector, LookupHooks::useFirst);
  }

  /** The same within another root. */
  public static Supplier<@Nullable Element> useElement(
      Supplier<? extends @Nullable Element> root, String selector) {
    return HookCall.isAllowed()
        ? HookCall.of("useElement", root, selector, LookupHooks::useFirstWithin)
        : LookupHooks.firstWithin(root, selector);
  }

  /** Looks up all matches in what this component has rendered, afresh on each call. */
  public static Supplier<List<Element>> useElements(String selector) {
    return HookCall.of("useElements", selector, LookupHooks::useAll);
  }

  /** The same within another root: an element in a ref, or one from {@link #useTarget}. */
  public static Supplier<List<Element>> useElements(
      Supplier<? extends @Nullable Element> root, String selector) {
    return HookCall.isAllowed()
        ? HookCall.of("useElements", root, selector, LookupHooks::useAllWithin)
        : LookupHooks.allWithin(root, selector);
  }

  /** Looks up the host, the document or the window, which is null until the first commit. */
  public static Supplier<@Nullable Element> useTarget(Target target) {
    return HookCall.of("useTarget", target, LookupHooks::useTarget);
  }

  /**
   * Looks up the nearest match above this component, also outside the shadow root that it is in.
   */
  public static Supplier<@Nullable Element> useAncestor(String selector) {
    return HookCall.of("useAncestor", selector, LookupHooks::useAncestor);
  }

  /** The elements that a slot of the shadow root shows. It renders again when they change. */
  public static List<Element> useSlot(Supplier<? extends @Nullable Element> slot) {
    return HookCall.of("useSlot", slot, LookupHooks::useSlotted);
  }

  /** The elements that the parent gave this component. It renders again when they change. */
  public static List<Element> useChildren() {
    return HookCall.of("useChildren", LookupHooks::useGiven);
  }
}

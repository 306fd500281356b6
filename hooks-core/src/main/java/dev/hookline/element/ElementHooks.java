package dev.hookline.element;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useSyncExternalStore;

import dev.hookline.Effect;
import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.Handle;
import dev.hookline.internal.dom.Lifecycle;
import dev.hookline.signal.Atom;
import dev.hookline.signal.Signal;
import dev.hookline.signal.Signals;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hooks that need a component. Meant for {@code import static}. */
public final class ElementHooks {
  private ElementHooks() {}

  /** A declared prop. What the component writes holds until the parent passes a new value. */
  public static <T extends @Nullable Object> State<T> useProp(Prop<T> prop) {
    return PropState.of(ComponentFiber.current("useProp"), prop);
  }

  /** A declared prop as a signal, for computed values, watchers and live nodes to follow. */
  public static <T extends @Nullable Object> Signal<T> usePropSignal(Prop<T> prop) {
    T value = useProp(prop).get();
    Atom<T> mirror = Signals.<T>useSignal(value);
    // During the render, so that whatever follows it is up to date in this same commit.
    mirror.set(value);
    return mirror;
  }

  /** Tells {@code watcher} the old and the new value after each commit that changed a prop. */
  public static <T extends @Nullable Object> void usePropChange(
      Prop<T> prop, BiConsumer<T, T> watcher) {
    T value = useProp(prop).get();
    Ref<T> told = useRef(value);
    useEffect(
        () -> {
          T old = told.get();
          if (!Objects.equals(old, value)) {
            told.set(value);
            watcher.accept(old, value);
          }
        });
  }

  /** This component: its element, its props and its futures. */
  public static Host useHost() {
    return new Host(ComponentFiber.current("useHost"));
  }

  /** Runs {@code effect} each time the component enters the page. It may use {@code onCleanup}. */
  public static void useLoaded(Effect effect) {
    Ref<Effect> latest = useLatest(effect);
    useEffect(deps(), () -> latest.get().run());
  }

  /** Runs {@code effect} after each committed render but the first. */
  public static void useUpdated(Effect effect) {
    Object render = new Object();
    Ref<@Nullable Object> committed = useRef();
    useEffect(
        () -> {
          Object before = committed.get();
          committed.set(render);
          // An effect runs again for the same render when its element returns to the page.
          if (before != null && before != render) {
            effect.run();
          }
        });
  }

  /** Runs the latest {@code cleanup} each time the component leaves the page. */
  public static void useUnloaded(AutoCloseable cleanup) {
    Ref<AutoCloseable> latest = useLatest(cleanup);
    useEffect(deps(), () -> onCleanup(() -> latest.get().close()));
  }

  /** Offers {@code method} to whoever has this component's {@link Host}, from the commit on. */
  public static <F> void useExposed(Exposed<F> declaration, F method) {
    Lifecycle lifecycle = ComponentFiber.current("useExposed").lifecycle();
    useInsertionEffect(() -> lifecycle.methods.put(declaration, method));
  }

  /** Sends events from this component's element or, if it is hostless, the element around it. */
  public static <D extends @Nullable Object> Emitter<D> useEvent(EventType<D> type) {
    return new HostEmitter<>(ComponentFiber.current("useEvent"), type);
  }

  /** Listens on the host, the document or the window, and always calls the latest handler. */
  public static <D extends @Nullable Object> void useListener(
      Target target, EventType<D> type, Handler<D> handler) {
    useListener(useTarget(target), type, handler);
  }

  /** Listens on the element in a ref, and follows it as this component renders. */
  public static <D extends @Nullable Object> void useListener(
      Supplier<? extends @Nullable Element> target, EventType<D> type, Handler<D> handler) {
    Ref<Handler<D>> latest = useLatest(handler);
    Listening listening = useMemo(deps(), Listening::new);
    useLayoutEffect(
        () -> listening.moveTo(target.get(), type, event -> latest.get().handle(event)));
    useLayoutEffect(deps(), () -> onCleanup(listening));
  }

  /** Looks up the first match in what this component has rendered, afresh on each call. */
  public static Supplier<@Nullable Element> useElement(String selector) {
    return new Lookup.First(useElements(selector));
  }

  /** The same within another root. */
  public static Supplier<@Nullable Element> useElement(
      Supplier<? extends @Nullable Element> root, String selector) {
    return new Lookup.First(useElements(root, selector));
  }

  /** Looks up all matches in what this component has rendered, afresh on each call. */
  public static Supplier<List<Element>> useElements(String selector) {
    ComponentFiber component = ComponentFiber.current("useElements");
    return new Lookup.All(useTarget(Target.HOST), selector, component.rendersIntoShadow());
  }

  /** The same within another root: an element in a ref, or one from {@link #useTarget}. */
  public static Supplier<List<Element>> useElements(
      Supplier<? extends @Nullable Element> root, String selector) {
    return new Lookup.All(root, selector, false);
  }

  /** Looks up the host, the document or the window, which is null until the first commit. */
  public static Supplier<@Nullable Element> useTarget(Target target) {
    return new Lookup.Place(ComponentFiber.current("useTarget"), target);
  }

  /**
   * Looks up the nearest match above this component, also outside the shadow root that it is in.
   */
  public static Supplier<@Nullable Element> useAncestor(String selector) {
    return new Lookup.Ancestor(ComponentFiber.current("useAncestor"), selector);
  }

  /** The elements that a slot of the shadow root shows. It renders again when they change. */
  public static List<Element> useSlot(Supplier<? extends @Nullable Element> slot) {
    return useFollowed(
        "useSlot",
        () -> slot.get() instanceof Handle handle ? handle.slottedElements() : List.of());
  }

  /** The elements that the parent gave this component. It renders again when they change. */
  public static List<Element> useChildren() {
    return useFollowed("useChildren", ComponentFiber.current("useChildren")::givenElements);
  }

  private static List<Element> useFollowed(String hook, Supplier<List<Element>> elements) {
    return useSyncExternalStore(deps(), ComponentFiber.current(hook).lifecycle()::watch, elements);
  }

  /** The value of the last committed render. */
  static <T> Ref<T> useLatest(T value) {
    Ref<T> latest = useRef(value);
    useInsertionEffect(() -> latest.set(value));
    return latest;
  }

  private record HostEmitter<D extends @Nullable Object>(
      ComponentFiber component, EventType<D> type) implements Emitter<D> {
    @Override
    public boolean emit(D detail) {
      return component.isGone() || new Host(component).element().dispatch(type, detail);
    }
  }
}

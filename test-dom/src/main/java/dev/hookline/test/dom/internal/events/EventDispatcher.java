package dev.hookline.test.dom.internal.events;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Dispatches a page's events, and lets its host settle between those that the user causes. */
public final class EventDispatcher {
  private final EventTarget document;
  private final EventTarget window;
  private final Consumer<Throwable> onError;
  private final Runnable settle;
  private final PointerState pointer = new PointerState();
  private BiConsumer<EventTarget, PageEvent<?>> onEmit = (origin, event) -> {};
  private Consumer<EventType<?>> onListen = type -> {};
  private BiConsumer<TreeElement, String> onUserEvent = (target, type) -> {};

  private BiConsumer<TreeElement, String> onPrevented = (target, type) -> {};

  /** False while the page's own code runs, since a render or an effect may be under way. */
  private boolean userHasControl;

  /**
   * Makes a dispatcher with a document and a window.
   *
   * @param onError is given whatever a listener throws
   * @param settle runs after each event that the user causes; see {@link #asUser}
   * @param globals makes the target with the name "#document" or "#window"
   */
  public EventDispatcher(
      Consumer<Throwable> onError,
      Runnable settle,
      BiFunction<EventDispatcher, String, EventTarget> globals) {
    document = globals.apply(this, "#document");
    window = globals.apply(this, "#window");
    this.onError = onError;
    this.settle = settle;
  }

  public EventTarget document() {
    return document;
  }

  public EventTarget window() {
    return window;
  }

  /** Tells {@code watcher} of each event that the page's own code dispatches, bubbling or not. */
  public void watchEmitted(BiConsumer<EventTarget, PageEvent<?>> watcher) {
    onEmit = watcher;
  }

  /** Tells {@code watcher} the type of event that each new listener is for. */
  public void watchListeners(Consumer<EventType<?>> watcher) {
    onListen = watcher;
  }

  /** Tells {@code watcher} the target and type of each event that the user causes. */
  public void watchUser(BiConsumer<TreeElement, String> watcher) {
    onUserEvent = watcher;
  }

  /** Tells {@code watcher} the target and type of each event whose default a listener prevents. */
  public void watchPrevented(BiConsumer<TreeElement, String> watcher) {
    onPrevented = watcher;
  }

  void listening(EventType<?> type) {
    onListen.accept(type);
  }

  void emitting(EventTarget origin, PageEvent<?> event) {
    onEmit.accept(origin, event);
  }

  /**
   * Runs an action of the user's. The host settles after each event that the action dispatches, but
   * not after those that listeners and effects dispatch in turn.
   */
  public void asUser(Runnable action) {
    boolean before = userHasControl;
    userHasControl = true;
    try {
      action.run();
    } finally {
      userHasControl = before;
    }
  }

  /** Runs a step whose events belong together: the host settles once, at its end. */
  public void atOnce(Runnable step) {
    boolean settles = userHasControl;
    userHasControl = false;
    try {
      step.run();
      if (settles) {
        settle.run();
      }
    } finally {
      userHasControl = settles;
    }
  }

  /** Runs the page's own code for something that is no event. An error does not stop the rest. */
  public void runListener(Runnable listener) {
    try {
      listener.run();
    } catch (Throwable error) {
      onError.accept(error);
    }
  }

  public PointerState pointer() {
    return pointer;
  }

  boolean dispatch(EventTarget origin, PageEvent<?> event) {
    TreeElement element = origin.element();
    if (userHasControl && element != null) {
      pointer.note(event.type(), element);
      onUserEvent.accept(element, event.type());
    }
    send(event, EventPath.of(origin, event));
    if (event.isDefaultPrevented() && element != null) {
      onPrevented.accept(element, event.type());
    }
    return !event.isDefaultPrevented();
  }

  void send(PageEvent<?> event, List<EventPath.Stop> path) {
    atOnce(() -> event.propagate(path, onError));
  }
}

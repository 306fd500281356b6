package dev.hookline.test.dom.internal.page;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which element has the focus, which ones can take it, and the events of a move. */
public final class Focus {
  private static final int NO_INDEX = Integer.MIN_VALUE;

  private final Page page;
  private final Dialogs dialogs = new Dialogs(this);
  private @Nullable LiveElement current;

  Focus(Page page) {
    this.page = page;
  }

  public Dialogs dialogs() {
    return dialogs;
  }

  /** The innermost focused element. One that was hidden or disabled has lost the focus. */
  public @Nullable LiveElement current() {
    if (current != null && !canTake(current)) {
      set(null);
    }
    return current;
  }

  /** Whether the element itself can have the focus now. */
  public boolean canTake(LiveElement element) {
    return (isFocusableKind(element) || element.is("dialog"))
        && !Forms.isDisabled(element)
        && page.styles().isVisible(element)
        && inertBy(element) == null;
  }

  /**
   * The element itself or the ancestor that is {@code inert}, or the modal dialog that covers it.
   */
  public static @Nullable LiveElement inertBy(LiveElement element) {
    LiveElement modal = element.page().focus().dialogs.top();
    LiveElement nearest =
        FlatTree.closest(element, above -> above.has("inert") || above.equals(modal));
    if (nearest == null) {
      return modal;
    }
    return nearest.has("inert") ? nearest : null;
  }

  /** Whether the element would take the focus if it were shown and enabled. */
  public static boolean isFocusableKind(LiveElement element) {
    return element.intAttribute("tabindex", NO_INDEX) != NO_INDEX
        || switch (element.tag()) {
          case "button", "input", "select", "textarea", "iframe" -> true;
          case "a", "area" -> element.has("href");
          case "audio", "video" -> element.has("controls");
          case "summary" -> element.isFirst("summary", "details");
          default ->
              element.attributeIs("contenteditable", "")
                  || element.attributeIs("contenteditable", "true")
                  || element.attributeIs("contenteditable", "plaintext-only");
        };
  }

  /** What takes the focus for this element: itself, a part of its shadow tree, or nothing. */
  public @Nullable LiveElement receiver(LiveElement element) {
    ShadowRoot shadow = element.shadowRoot();
    if (shadow == null || !shadow.delegatesFocus()) {
      return canTake(element) ? element : null;
    }
    LiveElement focused = current();
    if (focused != null && Trees.contains(shadow, focused.node())) {
      return focused;
    }
    List<LiveElement> parts = Trees.descendants(shadow, part -> receiver(part) != null);
    return parts.stream()
        .filter(part -> part.has("autofocus"))
        .findFirst()
        .or(() -> parts.stream().findFirst())
        .map(this::receiver)
        .orElse(null);
  }

  void request(LiveElement element) {
    LiveElement receiver = receiver(element);
    if (receiver != null) {
      moveTo(receiver);
    }
  }

  void release(LiveElement element) {
    LiveElement focused = current();
    if (focused != null && Trees.retarget(focused, element.node()).equals(element)) {
      moveTo(null);
    }
  }

  /** Moves the focus, or takes it away for null. A listener that moves it elsewhere wins. */
  public void moveTo(@Nullable LiveElement next) {
    move(current(), next);
  }

  /** Moves the focus from an element that a dialog has just covered or taken away. */
  void handOver(@Nullable LiveElement next) {
    move(current, next);
  }

  private void move(@Nullable LiveElement previous, @Nullable LiveElement next) {
    if (Objects.equals(previous, next)) {
      return;
    }
    if (previous != null) {
      set(null);
      if (previous.isControl()) {
        previous.control().commit();
      }
      previous.fire(PageEvent.of(BrowserEvents.BLUR).withRelated(next));
      previous.fire(PageEvent.of(BrowserEvents.FOCUS_OUT).withRelated(next));
    }
    if (next == null || current != null || !canTake(next)) {
      return;
    }
    set(next);
    next.fire(PageEvent.of(BrowserEvents.FOCUS).withRelated(previous));
    if (next.equals(current)) {
      next.fire(PageEvent.of(BrowserEvents.FOCUS_IN).withRelated(previous));
    }
  }

  void dropIfDetached() {
    if (current != null && !Trees.isConnected(current.node())) {
      set(null);
    }
  }

  private void set(@Nullable LiveElement element) {
    current = element;
    page.html().setElementWithFocus(element == null ? null : element.node());
    PageObserver observer = page.observerOf(page.html());
    if (observer != null) {
      observer.focusChanged(element);
    }
  }
}

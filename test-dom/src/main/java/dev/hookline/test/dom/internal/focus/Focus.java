package dev.hookline.test.dom.internal.focus;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which element has the focus, which ones can take it, and the events of a move. */
public final class Focus {
  private static final int NO_INDEX = Integer.MIN_VALUE;

  private final ComputedStyles styles;
  private final Consumer<@Nullable TreeElement> onMove;
  private final Dialogs dialogs = new Dialogs(this);
  private @Nullable TreeElement current;
  private @Nullable TreeElement start;

  /** Starts with no focus, and tells {@code onMove} of each element that gets it, or of null. */
  public Focus(ComputedStyles styles, Consumer<@Nullable TreeElement> onMove) {
    this.styles = styles;
    this.onMove = onMove;
  }

  public Dialogs dialogs() {
    return dialogs;
  }

  /** The innermost focused element. One that was hidden or disabled has lost the focus. */
  public @Nullable TreeElement current() {
    if (current != null && !canTake(current)) {
      set(null);
    }
    return current;
  }

  /**
   * The element that last got the focus. Selectors use this, since {@link #current} reads styles.
   */
  public @Nullable TreeElement holder() {
    return current;
  }

  /** Where Tab carries on from while nothing has the focus; null for either end of the page. */
  public @Nullable TreeElement start() {
    return start;
  }

  public void startFrom(@Nullable TreeElement element) {
    start = element;
  }

  /** Whether the element itself can have the focus now. */
  public boolean canTake(TreeElement element) {
    return (isFocusableKind(element) || element.is("dialog"))
        && !Forms.isDisabled(element)
        && styles.unreadBy(element) == null
        && inertBy(element) == null;
  }

  /**
   * The element itself or the ancestor that is {@code inert}, or the modal dialog that covers it.
   */
  public @Nullable TreeElement inertBy(TreeElement element) {
    TreeElement modal = dialogs.top();
    TreeElement nearest =
        FlatTree.closest(element, above -> above.has("inert") || above.equals(modal));
    if (nearest == null) {
      return modal;
    }
    return nearest.has("inert") ? nearest : null;
  }

  /** Whether the element would take the focus if it were shown and enabled. */
  public static boolean isFocusableKind(TreeElement element) {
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
  public @Nullable TreeElement receiver(TreeElement element) {
    ShadowRoot shadow = element.shadowRoot();
    if (shadow == null || !shadow.delegatesFocus()) {
      return canTake(element) ? element : null;
    }
    TreeElement focused = current();
    if (focused != null && shadow.contains(focused)) {
      return focused;
    }
    List<TreeElement> parts = shadow.descendants(any -> true);
    parts.sort(Comparator.comparing(part -> !part.has("autofocus")));
    for (TreeElement part : parts) {
      TreeElement receiver = receiver(part);
      if (receiver != null) {
        return receiver;
      }
    }
    return null;
  }

  /** Moves the focus to the element's {@link #receiver}, and tells whether it has one. */
  public boolean request(TreeElement element) {
    TreeElement receiver = receiver(element);
    if (receiver != null) {
      moveTo(receiver);
    }
    return receiver != null;
  }

  /** Takes the focus away, if this element or its shadow tree has it. */
  public void release(TreeElement element) {
    TreeElement focused = current();
    if (focused != null && focused.seenFrom(element).equals(element)) {
      moveTo(null);
    }
  }

  /** Moves the focus, or takes it away for null. A listener that moves it elsewhere wins. */
  public void moveTo(@Nullable TreeElement next) {
    move(current(), next);
  }

  /** Moves the focus from an element that a dialog or popover has just covered or taken away. */
  public void handOver(@Nullable TreeElement next) {
    move(current, next);
  }

  private void move(@Nullable TreeElement previous, @Nullable TreeElement next) {
    if (Objects.equals(previous, next)) {
      return;
    }
    if (previous != null) {
      set(null);
      if (previous.isControl()) {
        FormControl.of(previous).commit();
      }
      EventTarget.of(previous).fire(PageEvent.of(BrowserEvents.BLUR).withRelated(next));
      EventTarget.of(previous).fire(PageEvent.of(BrowserEvents.FOCUS_OUT).withRelated(next));
    }
    if (next == null || current != null || !canTake(next)) {
      return;
    }
    set(next);
    EventTarget.of(next).fire(PageEvent.of(BrowserEvents.FOCUS).withRelated(previous));
    if (next.equals(current)) {
      EventTarget.of(next).fire(PageEvent.of(BrowserEvents.FOCUS_IN).withRelated(previous));
    }
  }

  /** Takes the focus, without an event, from an element that has left the page. */
  public void dropIfDetached() {
    if (current != null && !current.isConnected()) {
      set(null);
    }
  }

  private void set(@Nullable TreeElement element) {
    current = element;
    if (element != null) {
      start = element;
    }
    onMove.accept(element);
  }
}

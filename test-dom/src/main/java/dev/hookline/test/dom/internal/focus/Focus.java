package dev.hookline.test.dom.internal.focus;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which element has the focus, which ones can take it, and the events of a move. */
public final class Focus {
  private static final int NO_INDEX = Integer.MIN_VALUE;

  private final ComputedStyles styles;
  private final Consumer<@Nullable TreeElement> onMove;
  private final Executor tasks;
  private final Dialogs dialogs = new Dialogs(this);
  private final StartingPoint startingPoint = new StartingPoint();
  private final Autofocus autofocus = new Autofocus(this);

  /** The events of an element that a commit removed while it had the focus. */
  private final Queue<Runnable> unsent = new ArrayDeque<>();

  private @Nullable TreeElement current;
  private boolean updateIsDue;

  /**
   * Starts with no focus.
   *
   * @param onMove is told of each element that gets the focus, or of null
   * @param tasks runs a task after the code that is running now, so never in a commit
   */
  public Focus(ComputedStyles styles, Consumer<@Nullable TreeElement> onMove, Executor tasks) {
    this.styles = styles;
    this.onMove = onMove;
    this.tasks = tasks;
  }

  public Dialogs dialogs() {
    return dialogs;
  }

  public StartingPoint startingPoint() {
    return startingPoint;
  }

  public Autofocus autofocus() {
    return autofocus;
  }

  /** The innermost focused element. One that is hidden or disabled does not count. */
  public @Nullable TreeElement current() {
    return current != null && canTake(current) ? current : null;
  }

  /**
   * The element that got the focus and has had no {@code blur} yet. Selectors use this, since
   * {@link #current} reads styles.
   */
  public @Nullable TreeElement holder() {
    return current;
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

  /** Takes the focus away, if this element or anything below it has it. */
  public void releaseWithin(TreeElement element) {
    if (current != null && element.contains(current)) {
      moveTo(null);
    }
  }

  /** Moves the focus, or takes it away for null. A listener that moves it elsewhere wins. */
  public void moveTo(@Nullable TreeElement next) {
    sendUnsent();
    TreeElement previous = current;
    if (Objects.equals(previous, next)) {
      return;
    }
    if (previous != null) {
      set(null);
      if (previous.isControl()) {
        FormControl.of(previous).commit();
      }
      EventTarget left = EventTarget.of(previous);
      left.fire(PageEvent.of(BrowserEvents.BLUR).withRelated(next));
      left.fire(PageEvent.of(BrowserEvents.FOCUS_OUT).withRelated(current == null ? next : null));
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

  /**
   * Call this while a node that is being removed is still in its place. No listener may run in the
   * middle of a commit, so the events of losing the focus follow later, along their present path.
   */
  public void willRemove(Object node) {
    startingPoint.willRemove(node);
    TreeElement leaving = current;
    if (leaving == null || !Tree.holds(node, leaving)) {
      return;
    }
    set(null);
    EventTarget target = EventTarget.of(leaving);
    if (leaving.isControl() && FormControl.of(leaving).endEdits()) {
      unsent.add(target.prepare(PageEvent.of(BrowserEvents.CHANGE)));
    }
    unsent.add(target.prepare(PageEvent.of(BrowserEvents.BLUR)));
    unsent.add(target.prepare(PageEvent.of(BrowserEvents.FOCUS_OUT)));
  }

  /** Takes the focus, without an event, from an element that left the page unannounced. */
  public void dropIfDetached() {
    if (current != null && !current.isConnected()) {
      set(null);
    }
  }

  /** The focused element may have been removed, hidden, disabled or made inert. */
  public void markupChanged() {
    if (current != null || !unsent.isEmpty()) {
      updateLater();
    }
  }

  void updateLater() {
    if (!updateIsDue) {
      updateIsDue = true;
      tasks.execute(
          () -> {
            updateIsDue = false;
            update();
          });
    }
  }

  /** Does what a browser does before it draws: autofocus, and the blur of what cannot keep it. */
  public void update() {
    sendUnsent();
    autofocus.flush();
    if (current != null && !canTake(current)) {
      moveTo(null);
    }
  }

  private void sendUnsent() {
    for (Runnable event = unsent.poll(); event != null; event = unsent.poll()) {
      event.run();
    }
  }

  /** Gives what brings back the focus and the modal dialogs of this moment, with no events. */
  public Runnable save() {
    TreeElement saved = current;
    Runnable restoreDialogs = dialogs.save();
    return () -> {
      current = saved;
      restoreDialogs.run();
    };
  }

  private void set(@Nullable TreeElement element) {
    current = element;
    if (element != null) {
      startingPoint.set(element);
    }
    onMove.accept(element);
  }
}

package dev.hookline.test.dom.internal.window;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.window.PopoverStack.Entry;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens and closes a page's popovers, as the HTML standard's section on them says. */
public final class Popovers {
  private final Window window;
  private final PopoverStack stack = new PopoverStack();

  /** Those whose {@code beforetoggle} is under way, which a listener must not start again. */
  private final Set<TreeElement> changing = new HashSet<>();

  private final Set<TreeElement> togglesDue = new HashSet<>();
  private @Nullable TreeElement pressed;

  Popovers(Window window) {
    this.window = window;
  }

  public boolean isAnyOpen() {
    return !stack.isEmpty();
  }

  public boolean isOpen(TreeElement element) {
    return stack.find(element) != null;
  }

  /** Whether this is an open popover that Tab reaches from the button which opened it. */
  public boolean followsInvoker(TreeElement popover) {
    Entry entry = stack.find(popover);
    TreeElement invoker = entry == null ? null : entry.invoker();
    if (entry == null || invoker == null || !invoker.isConnected()) {
      return false;
    }
    // Only a button in an older popover counts, so two popovers cannot each follow the other.
    List<Entry> all = stack.all();
    return all.subList(all.indexOf(entry), all.size()).stream()
        .noneMatch(newer -> newer.popover().contains(invoker));
  }

  /** The open popovers that Tab reaches from this button. */
  public List<TreeElement> following(TreeElement button) {
    return stack.isEmpty()
        ? List.of()
        : stack.all().stream()
            .filter(entry -> button.equals(entry.invoker()) && followsInvoker(entry.popover()))
            .map(Entry::popover)
            .toList();
  }

  /** What {@code showPopover()} and {@code hidePopover()} do. */
  public void request(TreeElement popover, boolean open) {
    String method = open ? "showPopover()" : "hidePopover()";
    if (PopoverKind.of(popover) == null) {
      throw new IllegalStateException(
          method + " is for an element with the popover attribute, which " + popover + " lacks.");
    }
    if (open == isOpen(popover)) {
      return;
    }
    if (open && !canShow(popover)) {
      String reason = popover.isConnected() ? "open as a modal dialog." : "not in the page.";
      throw new IllegalStateException("Cannot show " + popover + " as a popover: it is " + reason);
    }
    if (open) {
      show(popover, null);
    } else {
      hide(popover, null, true);
    }
    if (open == isOpen(popover)) {
      window.listener().popoverToggled(popover, open);
    }
  }

  private boolean canShow(TreeElement popover) {
    return PopoverKind.of(popover) != null
        && !isOpen(popover)
        && popover.isConnected()
        && !window.focus.dialogs().isModal(popover);
  }

  /** Opens a popover, with its events, unless it cannot open or a listener prevents that. */
  public void show(TreeElement popover, @Nullable TreeElement invoker) {
    if (!canShow(popover) || !changing.add(popover)) {
      return;
    }
    try {
      if (fire(popover, BrowserEvents.BEFORE_OPEN, invoker) && canShow(popover)) {
        open(popover, invoker);
      }
    } finally {
      changing.remove(popover);
    }
  }

  private void open(TreeElement popover, @Nullable TreeElement invoker) {
    PopoverKind kind = Objects.requireNonNull(PopoverKind.of(popover));
    TreeElement parent = null;
    if (kind != PopoverKind.MANUAL) {
      parent = stack.higher(stack.around(popover), stack.around(invoker));
      Entry above = stack.find(parent);
      if (above != null && above.kind() == PopoverKind.HINT) {
        kind = PopoverKind.HINT;
      }
      // A hint leaves the auto popovers as they are.
      hideAllBut(parent, kind == PopoverKind.AUTO);
      if (!canShow(popover)) {
        return;
      }
    }
    boolean restores = kind != PopoverKind.MANUAL && stack.dismissible().isEmpty();
    TreeElement focused = restores ? window.focus.current() : null;
    stack.add(new Entry(popover, kind, invoker, parent, focused, modal()));
    window.tree.noteEdit();
    queueToggle(popover, invoker);
    focusInside(popover);
  }

  private void focusInside(TreeElement popover) {
    if (popover.is("dialog")) {
      window.focus.dialogs().focusInside(popover);
    } else if (popover.has("autofocus")) {
      window.focus.request(popover);
    } else {
      for (TreeElement wanted : popover.descendants(part -> part.has("autofocus"))) {
        if (window.focus.request(wanted)) {
          return;
        }
      }
    }
  }

  /** Closes an open popover and those nested in it, with their events. */
  public void hide(TreeElement popover, @Nullable TreeElement invoker, boolean restoresFocus) {
    Entry entry = stack.find(popover);
    if (entry == null) {
      return;
    }
    boolean first = changing.add(popover);
    try {
      for (TreeElement nested : nestedIn(popover)) {
        hide(nested, null, restoresFocus);
      }
      if (first && isOpen(popover)) {
        fire(popover, BrowserEvents.BEFORE_CLOSE, invoker);
      }
      if (isOpen(popover)) {
        close(entry, invoker, restoresFocus);
      }
    } finally {
      if (first) {
        changing.remove(popover);
      }
    }
  }

  private void close(Entry entry, @Nullable TreeElement invoker, boolean restoresFocus) {
    TreeElement popover = entry.popover();
    TreeElement focused = window.focus.holder();
    stack.remove(popover);
    window.tree.noteEdit();
    window.focus.markupChanged();
    queueToggle(popover, invoker);
    TreeElement before = entry.restoresTo();
    if (restoresFocus
        && before != null
        && focused != null
        && popover.contains(focused)
        && window.focus.canTake(before)) {
      window.focus.moveTo(before);
    }
  }

  private List<TreeElement> nestedIn(TreeElement popover) {
    return stack.dismissible().stream()
        .map(Entry::popover)
        .filter(other -> !other.equals(popover) && stack.isWithin(other, popover))
        .toList();
  }

  /** Closes the hints, and perhaps the auto popovers, apart from one and those that it is in. */
  private void hideAllBut(@Nullable TreeElement kept, boolean autoToo) {
    for (Entry entry : stack.dismissible()) {
      if ((autoToo || entry.kind() == PopoverKind.HINT) && !stack.isWithin(kept, entry.popover())) {
        hide(entry.popover(), null, false);
      }
    }
  }

  /** A dialog that opens closes the popovers that it is not in. */
  void dialogOpening(TreeElement dialog) {
    hideAllBut(stack.around(dialog), true);
  }

  /** Call this before {@code pointerdown}. */
  public void pointerDown(TreeElement target) {
    pressed = clicked(target);
  }

  /** Call this before {@code pointerup}. A press and release outside a popover closes it. */
  public void pointerUp(TreeElement target) {
    TreeElement released = clicked(target);
    boolean same = Objects.equals(released, pressed);
    pressed = null;
    if (same) {
      hideAllBut(released, true);
    }
  }

  /** The popover that a click belongs to: it is in it, or on a button of it. */
  private @Nullable TreeElement clicked(TreeElement target) {
    if (stack.isEmpty()) {
      return null;
    }
    TreeElement button =
        FlatTree.closest(target, above -> stack.isDismissible(Invokers.targetOf(above)));
    return stack.higher(stack.around(target), button == null ? null : Invokers.targetOf(button));
  }

  /** What Escape does: closes the topmost popover, unless a modal dialog has opened since. */
  public boolean closeTopmost() {
    List<Entry> open = stack.dismissible();
    TreeElement modal = modal();
    if (open.isEmpty() || (modal != null && !modal.equals(open.get(0).modal()))) {
      return false;
    }
    hide(open.get(0).popover(), null, true);
    return true;
  }

  /** A popover that leaves the page closes without an event, and so do those nested in it. */
  public void dropDetached() {
    if (!stack.isEmpty()) {
      stack.all().stream()
          .map(Entry::popover)
          .filter(open -> !open.isConnected())
          .forEach(this::drop);
    }
  }

  /** A popover closes when it becomes one of another kind, or none. */
  public void attributeWillChange(Object element, String name, @Nullable String value) {
    if (!stack.isEmpty() && name.equals("popover")) {
      TreeElement popover = Tree.element(element);
      if (isOpen(popover) && PopoverKind.parse(value) != PopoverKind.of(popover)) {
        // This may be the middle of a commit, which is no time for beforetoggle.
        nestedIn(popover).forEach(nested -> queueToggle(nested, null));
        queueToggle(popover, null);
        drop(popover);
      }
    }
  }

  /** Gives what makes the same popovers open as are now, with no events. */
  public Runnable save() {
    List<Entry> saved = stack.all();
    return () -> {
      stack.all().forEach(entry -> stack.remove(entry.popover()));
      saved.forEach(stack::add);
    };
  }

  private void drop(TreeElement popover) {
    nestedIn(popover).forEach(stack::remove);
    stack.remove(popover);
    window.tree.noteEdit();
  }

  private void queueToggle(TreeElement popover, @Nullable TreeElement invoker) {
    if (togglesDue.add(popover)) {
      window.later(
          () -> {
            togglesDue.remove(popover);
            fire(popover, BrowserEvents.TOGGLE, invoker);
          });
    }
  }

  private static boolean fire(
      TreeElement popover, EventType<@Nullable Void> type, @Nullable TreeElement invoker) {
    return EventTarget.of(popover).fire(PageEvent.of(type).withRelated(invoker));
  }

  private @Nullable TreeElement modal() {
    return window.focus.dialogs().top();
  }
}

package dev.hookline.test.dom.internal.forms;

import dev.hookline.internal.engine.Scheduler;
import dev.hookline.test.dom.internal.events.EventDispatcher;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A page's form-associated components. They look at their form and disabled state again once after
 * a batch of changes to the page, since almost any change could matter and a commit makes many.
 */
public final class CustomControls {
  private final EventDispatcher events;
  private final Predicate<TreeElement> focus;
  private final BiConsumer<TreeElement, CustomControl> onChange;
  private final Set<CustomControl> watching = new LinkedHashSet<>();
  private @Nullable Scheduler scheduler;
  private boolean due;

  /**
   * Starts with no controls.
   *
   * @param focus gives an element the focus, and tells whether it could take it
   * @param onChange hears that an element became a control, or has a new value or validity
   */
  public CustomControls(
      EventDispatcher events,
      Predicate<TreeElement> focus,
      BiConsumer<TreeElement, CustomControl> onChange) {
    this.events = events;
    this.focus = focus;
    this.onChange = onChange;
  }

  /** Makes the element form-associated, if it is not yet. */
  public CustomControl associate(TreeElement element) {
    CustomControl control = CustomControl.of(element);
    if (control == null) {
      control = new CustomControl(element, this);
      element.tree().associate(element, control);
      changed(element, control);
    }
    return control;
  }

  void changed(TreeElement element, CustomControl control) {
    element.tree().noteEdit();
    onChange.accept(element, control);
  }

  void runListeners(List<Runnable> listeners) {
    listeners.forEach(events::runListener);
  }

  boolean reportValidity(TreeElement element) {
    return Forms.reportValidity(List.of(element), focus);
  }

  void watch(CustomControl control, Scheduler itsScheduler) {
    watching.add(control);
    scheduler = itsScheduler;
  }

  void unwatch(CustomControl control) {
    watching.remove(control);
  }

  public void markupChanged() {
    if (!due && scheduler != null && !watching.isEmpty()) {
      due = true;
      scheduler.execute(this::recheck);
    }
  }

  private void recheck() {
    due = false;
    List.copyOf(watching).forEach(CustomControl::recheck);
  }
}

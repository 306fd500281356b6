package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.page.Obstacle;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change of the user's to a control, from just before it is made until the page has settled.
 */
final class Edit {
  private final TreeElement control;
  private final @Nullable TreeElement option;
  private final Object before;

  /** Call it before changing the control. */
  Edit(TreeElement control) {
    this(control, null);
  }

  /** A change to one option of a select, which takes no look at the others, however many. */
  Edit(TreeElement control, @Nullable TreeElement option) {
    this.control = control;
    this.option = option;
    before = state();
  }

  /** Sends the change's events as one step, and notices if the page has then taken it back. */
  void announce(Runnable events) {
    boolean wasChanged = !before.equals(state());
    Page.of(control).events().atOnce(events);
    if (wasChanged && before.equals(state())) {
      Page.met(Obstacle.EDIT_UNDONE, control);
    } else if (TextEditing.isField(control) && waitsForChange()) {
      Page.met(Obstacle.EDIT_UNHEARD, control);
    }
  }

  private boolean waitsForChange() {
    EventTarget target = EventTarget.of(control);
    return target.listenedTypes().contains("change")
        && !target.isHeard(PageEvent.of(BrowserEvents.INPUT));
  }

  private Object state() {
    FormControl state = FormControl.of(control);
    if (control.is("select")) {
      return option == null ? List.copyOf(state.selectedOptions()) : state.isSelected(option);
    }
    boolean isCheckable = control.is("input") && control.inputType().isCheckable();
    return isCheckable ? Boolean.valueOf(state.isChecked()) : state.text();
  }
}

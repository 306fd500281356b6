package dev.hookline.test.dom.internal.page;

import dev.hookline.internal.engine.Scheduler;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has custom controls look at their form and disabled state again: once after a batch of changes to
 * the page, since almost any change could matter and a commit makes many.
 */
final class FormWatch {
  private final Set<CustomControl> controls = new LinkedHashSet<>();
  private @Nullable Scheduler scheduler;
  private boolean due;

  void add(CustomControl control, Scheduler itsScheduler) {
    controls.add(control);
    scheduler = itsScheduler;
  }

  void remove(CustomControl control) {
    controls.remove(control);
  }

  void pageChanged() {
    if (!due && scheduler != null && !controls.isEmpty()) {
      due = true;
      scheduler.execute(this::recheck);
    }
  }

  private void recheck() {
    due = false;
    List.copyOf(controls).forEach(CustomControl::recheck);
  }
}

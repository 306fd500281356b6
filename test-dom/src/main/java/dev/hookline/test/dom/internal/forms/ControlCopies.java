package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.ControlCopy;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps HtmlUnit's nodes in step with each {@link FormControl}, for a test that has those nodes. It
 * is the only code that copies a control's state, in either direction.
 */
public final class ControlCopies {
  private record Written(ControlCopy copy, boolean ownValue) {}

  private Map<TreeElement, Written> written = Map.of();

  /** Copies the state of these controls to their nodes, and forgets all other controls. */
  public void write(List<TreeElement> controls) {
    Map<TreeElement, Written> next = new HashMap<>();
    for (TreeElement element : controls) {
      FormControl control = FormControl.of(element);
      Written last = written.get(element);
      if (last != null && last.ownValue && !control.hasOwnValue()) {
        ControlCopy.reset(element);
      }
      List<TreeElement> selected = element.is("select") ? control.selectedOptions() : List.of();
      next.put(
          element,
          new Written(
              ControlCopy.write(element, control.value(), control.isChecked(), selected),
              control.hasOwnValue()));
    }
    written = next;
  }

  /** Gives these controls whatever a test has written to their nodes since {@link #write}. */
  public void readBack(List<TreeElement> controls) {
    for (TreeElement element : controls) {
      Written last = written.get(element);
      if (take(element, last == null ? ControlCopy.BLANK : last.copy, ControlCopy.read(element))) {
        element
            .tree()
            .watch()
            .note(
                element
                    + " was changed through HtmlUnit, which sends no event, so no listener heard of it.");
      }
    }
  }

  /** A node that has only followed its new markup is left out, since the control does that too. */
  private static boolean take(TreeElement element, ControlCopy before, ControlCopy now) {
    FormControl control = FormControl.of(element);
    if (element.is("select")) {
      boolean chosen = wasChosen(before, now) && !now.selected().equals(control.selectedOptions());
      if (chosen) {
        control.choose(now.selected());
      }
      return chosen;
    }
    if (element.is("input") && element.inputType().isCheckable()) {
      return wasSet(
              before.checked(), now.checked(), before.markup().checked(), now.markup().checked())
          && control.setChecked(now.checked());
    }
    return wasSet(before.value(), now.value(), before.markup().value(), now.markup().value())
        && control.setValue(now.value());
  }

  private static <T> boolean wasSet(T before, T now, T markupBefore, T markupNow) {
    return !now.equals(before) && (markupNow.equals(markupBefore) || !now.equals(markupNow));
  }

  private static boolean wasChosen(ControlCopy before, ControlCopy now) {
    if (now.markup().equals(before.markup())) {
      return !now.selected().equals(before.selected());
    }
    Set<TreeElement> earlier = new HashSet<>(before.selected());
    // When the options change, HtmlUnit selects the marked ones or the first by itself.
    return now.selected().stream()
        .anyMatch(
            option ->
                !earlier.contains(option)
                    && !option.has("selected")
                    && !option.equals(now.markup().options().get(0)));
  }
}

package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** What a user has typed or chosen in one element, to be put into its like on another page. */
public final class UserEntry {
  private final String value;
  private final @Nullable Boolean flag;

  private UserEntry(String value, @Nullable Boolean flag) {
    this.value = value;
    this.flag = flag;
  }

  /** Null if a component holds the element's state, or if the element has none. */
  public static @Nullable UserEntry of(HostedElement element) {
    if (isControlled(element)) {
      return null;
    }
    if (element.controlKind().isField()) {
      return new UserEntry(element.value(), null);
    }
    Boolean flag = new ControlFlags().of(element);
    return flag == null ? null : new UserEntry("", flag);
  }

  /** Fires no event, and leaves alone an element whose state a component holds. */
  public void putInto(HostedElement element) {
    if (isControlled(element)) {
      return;
    }
    TreeElement target = ElementAdapter.unwrap(element);
    if (flag != null && new ControlFlags().of(element) != null) {
      ControlFlags.set(target, flag);
    } else if (flag == null && element.controlKind().isField()) {
      FormControl.of(target).setValue(value);
    }
  }

  private static boolean isControlled(HostedElement element) {
    HostedElement control = element.is("option") ? element.ancestor("select") : element;
    return control != null
        && control.controlKind().isControl()
        && FormControl.of(ElementAdapter.unwrap(control)).isControlled();
  }
}

package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.QueryCache;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How controls relate to forms, labels, fieldsets and each other. */
public final class Forms {
  private static final QueryCache.Key<Map<TreeElement, List<TreeElement>>> LABELS =
      new QueryCache.Key<>();
  private static final QueryCache.Key<Map<TreeElement, List<TreeElement>>> CONTROLS =
      new QueryCache.Key<>();

  private Forms() {}

  /** Whether this is a control that is checked. */
  public static boolean isChecked(TreeElement element) {
    return element.isControl() && FormControl.of(element).isChecked();
  }

  /** The form that a control belongs to. */
  public static @Nullable TreeElement owner(TreeElement control) {
    String id = control.attribute("form");
    if (id == null) {
      return control.ancestor("form");
    }
    TreeElement named = TreeIndex.of(control).byId(id);
    return named != null && named.is("form") ? named : null;
  }

  /** A form's or fieldset's inputs, text areas, selects, buttons and custom controls, in order. */
  public static List<TreeElement> controls(TreeElement form) {
    if (!form.is("form")) {
      return form.descendants(control -> control.isAnyControl() && !control.is("option"));
    }
    TreeIndex tree = TreeIndex.of(form);
    return Collections.unmodifiableList(
        form.tree()
            .cache()
            .get(CONTROLS, tree, () -> controlsByForm(tree))
            .getOrDefault(form, List.of()));
  }

  private static Map<TreeElement, List<TreeElement>> controlsByForm(TreeIndex tree) {
    Map<TreeElement, List<TreeElement>> found = new HashMap<>();
    for (TreeElement control : tree.controls()) {
      TreeElement form = owner(control);
      if (form != null) {
        found.computeIfAbsent(form, key -> new ArrayList<>()).add(control);
      }
    }
    return found;
  }

  /**
   * Fires {@code invalid} at each invalid control, and focuses the first whose event was not
   * prevented. Tells whether all are valid.
   *
   * @param focus gives an element the focus, and tells whether it could take it
   */
  public static boolean reportValidity(List<TreeElement> controls, Predicate<TreeElement> focus) {
    List<TreeElement> invalid = controls.stream().filter(Constraints::isInvalid).toList();
    List<TreeElement> unhandled = new ArrayList<>();
    for (TreeElement control : invalid) {
      if (EventTarget.of(control).fire(BrowserEvents.INVALID)) {
        unhandled.add(
            Objects.requireNonNullElse(
                EventTarget.elementOf(Constraints.of(control).anchor()), control));
      }
    }
    for (TreeElement element : unhandled) {
      if (focus.test(element)) {
        break;
      }
    }
    return invalid.isEmpty();
  }

  /** The control that a {@code <label>} is for. */
  public static @Nullable TreeElement labeledBy(TreeElement label) {
    String id = label.attribute("for");
    if (id == null) {
      List<TreeElement> inside = label.descendants(Forms::isLabelable);
      return inside.isEmpty() ? null : inside.get(0);
    }
    TreeElement named = TreeIndex.of(label).byId(id);
    return named != null && isLabelable(named) ? named : null;
  }

  /** The {@code <label>} elements that are for this element, in order. */
  public static List<TreeElement> labels(TreeElement element) {
    if (!isLabelable(element)) {
      return List.of();
    }
    TreeIndex tree = TreeIndex.of(element);
    return element
        .tree()
        .cache()
        .get(LABELS, tree, () -> labelsByControl(tree))
        .getOrDefault(element, List.of());
  }

  private static Map<TreeElement, List<TreeElement>> labelsByControl(TreeIndex tree) {
    Map<TreeElement, List<TreeElement>> found = new HashMap<>();
    for (TreeElement label : tree.labels()) {
      TreeElement labeled = labeledBy(label);
      if (labeled != null) {
        found.computeIfAbsent(labeled, key -> new ArrayList<>()).add(label);
      }
    }
    return found;
  }

  private static boolean isLabelable(TreeElement element) {
    return switch (element.tag()) {
      case "button", "meter", "output", "progress", "select", "textarea" -> true;
      case "input" -> element.inputType() != InputType.HIDDEN;
      default -> CustomControl.of(element) != null;
    };
  }

  /** Whether a control is disabled, by itself or by a fieldset or option group around it. */
  public static boolean isDisabled(TreeElement element) {
    return disabledBy(element) != null;
  }

  /** The element whose {@code disabled} attribute disables this control, if any. */
  public static @Nullable TreeElement disabledBy(TreeElement element) {
    if (!element.isAnyControl() && !element.is("fieldset") && !element.is("optgroup")) {
      return null;
    }
    if (element.has("disabled")) {
      return element;
    }
    String group = element.is("option") ? "optgroup" : "fieldset";
    TreeElement child = element;
    for (TreeElement above = child.parent(); above != null; above = above.parent()) {
      if (above.is(group) && above.has("disabled") && !child.isFirst("legend", "fieldset")) {
        return above;
      }
      child = above;
    }
    return null;
  }
}

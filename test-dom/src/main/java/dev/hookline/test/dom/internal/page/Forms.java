package dev.hookline.test.dom.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How controls relate to forms, labels, fieldsets and each other. */
public final class Forms {
  private Forms() {}

  /** The form that a control belongs to. */
  public static @Nullable LiveElement owner(LiveElement control) {
    String id = control.attribute("form");
    if (id == null) {
      return control.ancestor("form");
    }
    LiveElement named = TreeIndex.of(control).byId(id);
    return named != null && named.is("form") ? named : null;
  }

  /** A form's or fieldset's inputs, text areas, selects, buttons and custom controls, in order. */
  public static List<LiveElement> controls(LiveElement form) {
    return TreeIndex.of(form).controls().stream()
        .filter(
            control ->
                form.is("form")
                    ? form.equals(owner(control))
                    : Trees.contains(form.node(), control.node()))
        .toList();
  }

  /**
   * Fires {@code invalid} at each invalid control, and focuses the first whose event was not
   * prevented. Tells whether all are valid.
   */
  public static boolean reportValidity(List<LiveElement> controls) {
    List<LiveElement> invalid = controls.stream().filter(Constraints::isInvalid).toList();
    List<LiveElement> unhandled = new ArrayList<>();
    for (LiveElement control : invalid) {
      if (control.fire(BrowserEvents.INVALID)) {
        unhandled.add(control.validity().anchor() instanceof LiveElement anchor ? anchor : control);
      }
    }
    unhandled.stream()
        .filter(element -> element.page().focus().receiver(element) != null)
        .findFirst()
        .ifPresent(LiveElement::focus);
    return invalid.isEmpty();
  }

  /** The radio buttons of which only one can be checked; for any other input, just itself. */
  public static List<LiveElement> radioGroup(LiveElement input) {
    String name = input.attributeOrEmpty("name");
    if (name.isEmpty() || !input.is(InputType.RADIO) || input.node().getParentNode() == null) {
      return List.of(input);
    }
    LiveElement form = owner(input);
    return TreeIndex.of(input).controls().stream()
        .filter(other -> name.equals(other.attribute("name")) && other.is(InputType.RADIO))
        .filter(other -> Objects.equals(form, owner(other)))
        .toList();
  }

  /** The control that a {@code <label>} is for. */
  public static @Nullable LiveElement labeledBy(LiveElement label) {
    String id = label.attribute("for");
    if (id == null) {
      List<LiveElement> inside = Trees.descendants(label.node(), Forms::isLabelable);
      return inside.isEmpty() ? null : inside.get(0);
    }
    LiveElement named = TreeIndex.of(label).byId(id);
    return named != null && isLabelable(named) ? named : null;
  }

  /** The {@code <label>} elements that are for this element, in order. */
  public static List<LiveElement> labels(LiveElement element) {
    return isLabelable(element) ? TreeIndex.of(element).labelsOf(element) : List.of();
  }

  private static boolean isLabelable(LiveElement element) {
    return switch (element.tag()) {
      case "button", "meter", "output", "progress", "select", "textarea" -> true;
      case "input" -> element.inputType() != InputType.HIDDEN;
      default -> element.custom() != null;
    };
  }

  /** Whether a control is disabled, by itself or by a fieldset or option group around it. */
  public static boolean isDisabled(LiveElement element) {
    return disabledBy(element) != null;
  }

  /** The element whose {@code disabled} attribute disables this control, if any. */
  public static @Nullable LiveElement disabledBy(LiveElement element) {
    if (!element.isAnyControl() && !element.is("fieldset") && !element.is("optgroup")) {
      return null;
    }
    if (element.has("disabled")) {
      return element;
    }
    String group = element.is("option") ? "optgroup" : "fieldset";
    LiveElement child = element;
    for (LiveElement above = child.parent(); above != null; above = above.parent()) {
      if (above.is(group) && above.has("disabled") && !child.isFirst("legend", "fieldset")) {
        return above;
      }
      child = above;
    }
    return null;
  }
}

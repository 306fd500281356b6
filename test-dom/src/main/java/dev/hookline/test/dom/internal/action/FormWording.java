package dev.hookline.test.dom.internal.action;

import dev.hookline.html.Validity;
import dev.hookline.html.Validity.Flag;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.Constraints;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.FormRequests;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.Escapes;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Why a form was not submitted. Null stands for a button that seems to have another job. */
final class FormWording {
  private static final int LISTED = 3;

  private FormWording() {}

  static String notSubmitted(String reason) {
    return "The form was not submitted, because " + reason + ".";
  }

  static String invalid(TreeElement form) {
    Set<String> radioGroups = new HashSet<>();
    List<TreeElement> invalid =
        Forms.controls(form).stream()
            .filter(Constraints::isInvalid)
            .filter(it -> !it.is(InputType.RADIO) || radioGroups.add(it.attributeOrEmpty("name")))
            .toList();
    StringJoiner faults = new StringJoiner(", and ").setEmptyValue("a control was invalid");
    invalid.stream().limit(LISTED).map(FormWording::fault).forEach(faults::add);
    int more = invalid.size() - LISTED;
    if (more > 0) {
      faults.add(more + (more == 1 ? " more is invalid" : " more are invalid"));
    }
    return notSubmitted(faults.toString());
  }

  /** A {@code <button>} submits by default, but most outside a form were never meant to. */
  static @Nullable String buttonWithoutForm(TreeElement button) {
    boolean isMeantTo =
        button.has("type") || button.has("form") || (isIdle(button) && hasForms(button));
    return isMeantTo ? withoutForm(button) : null;
  }

  static String withoutForm(TreeElement control) {
    String start = "No form was submitted, because " + Named.of(control);
    String id = control.attribute("form");
    if (id != null) {
      return start + " has form=" + Descriptions.quote(id) + ", which is the id of no form.";
    }
    return FlatTree.closest(control, above -> above.is("form")) == null
        ? start + " is outside any form. Move it into one, or give it a form attribute."
        : start + " is not in the form's own tree: a form does not reach across a shadow root.";
  }

  static @Nullable String plainButton(TreeElement button) {
    TreeElement form = Objects.requireNonNull(Forms.owner(button));
    boolean hasNoOther = Forms.controls(form).stream().noneMatch(FormRequests::isSubmitButton);
    return isIdle(button) || hasNoOther
        ? notSubmitted(Named.of(button) + " has type=\"button\"")
        : null;
  }

  private static boolean isIdle(TreeElement button) {
    return !button.has("popovertarget")
        && !button.has("commandfor")
        && !EventTarget.of(button).isHeard(PageEvent.of(BrowserEvents.CLICK));
  }

  private static boolean hasForms(TreeElement near) {
    return !FlatTree.descendants(Page.of(near).body(), element -> element.is("form")).isEmpty();
  }

  private static String fault(TreeElement control) {
    boolean isShown = Page.of(control).styles().isVisible(control);
    return (isShown ? "" : "the hidden ") + Named.of(control) + " " + broken(control);
  }

  private static String broken(TreeElement control) {
    Validity validity = Constraints.of(control);
    String message = '"' + Escapes.show(validity.message()) + '"';
    if (!control.isControl()) {
      return "is invalid: " + message;
    }
    return switch (Collections.min(validity.flags())) {
      case VALUE_MISSING ->
          validity.flags().contains(Flag.BAD_INPUT)
              ? "is incomplete: " + message
              : "is required and " + lack(control);
      case TYPE_MISMATCH ->
          "does not hold " + (control.is(InputType.URL) ? "a URL" : "an email address");
      case PATTERN_MISMATCH -> "does not match " + attribute(control, "pattern");
      case TOO_LONG -> "is longer than " + attribute(control, "maxlength");
      case TOO_SHORT -> "is shorter than " + attribute(control, "minlength");
      case RANGE_UNDERFLOW -> holding(control) + "below " + attribute(control, "min");
      case RANGE_OVERFLOW -> holding(control) + "above " + attribute(control, "max");
      case STEP_MISMATCH -> holding(control) + "between two of its steps: " + message;
      case BAD_INPUT -> "is incomplete: " + message;
      case CUSTOM_ERROR -> "is invalid: " + message;
    };
  }

  private static String lack(TreeElement control) {
    if (control.is(InputType.CHECKBOX)) {
      return "not checked";
    }
    if (control.is(InputType.RADIO)) {
      return "none of its group is checked";
    }
    return control.is("select") || control.is(InputType.FILE) ? "has nothing chosen" : "empty";
  }

  private static String holding(TreeElement control) {
    return "holds " + FormControl.of(control).value() + ", which is ";
  }

  private static String attribute(TreeElement control, String name) {
    return "its " + name + "=" + Descriptions.quote(control.attributeOrEmpty(name));
  }
}

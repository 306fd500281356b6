package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.Control;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Modifiers;
import dev.hookline.test.dom.internal.page.PageEvent;
import dev.hookline.test.dom.internal.page.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Submitting and resetting forms. A submission ends with its event: the page never navigates. */
final class FormActions {
  private FormActions() {}

  /** Submits or resets the element's form, if it is a button that does so. */
  static void pressButton(LiveElement button) {
    LiveElement form = Forms.owner(button);
    if (form == null || !Trees.isConnected(form.node())) {
      return;
    }
    if (isSubmitButton(button)) {
      submit(form, button);
    } else if (button.is(InputType.RESET)
        || (button.is("button") && button.attributeIs("type", "reset"))) {
      reset(form);
    }
  }

  /** What Enter does in an input: clicks the default button, or submits a form of one field. */
  static void submitImplicitly(LiveElement input) {
    LiveElement form = Forms.owner(input);
    if (form == null) {
      return;
    }
    List<LiveElement> controls = Forms.controls(form);
    Optional<LiveElement> button =
        controls.stream().filter(FormActions::isSubmitButton).findFirst();
    if (button.isPresent()) {
      Activation.click(button.get(), Modifiers.NONE);
    } else if (isLineField(input)
        && controls.stream().filter(FormActions::isLineField).count() == 1) {
      submit(form, null);
    }
  }

  private static boolean isLineField(LiveElement control) {
    return control.is("input") && control.inputType().isText();
  }

  private static boolean isSubmitButton(LiveElement element) {
    if (element.is("button")) {
      return !element.attributeIs("type", "button") && !element.attributeIs("type", "reset");
    }
    return element.is(InputType.SUBMIT) || element.is(InputType.IMAGE);
  }

  private static void submit(LiveElement form, @Nullable LiveElement submitter) {
    boolean unchecked =
        form.has("novalidate") || (submitter != null && submitter.has("formnovalidate"));
    if (!(unchecked || reportValidity(form))
        || !form.fire(PageEvent.of(BrowserEvents.SUBMIT).withRelated(submitter))) {
      return;
    }
    boolean closes =
        (submitter != null && submitter.has("formmethod"))
            ? submitter.attributeIs("formmethod", "dialog")
            : form.attributeIs("method", "dialog");
    LiveElement dialog = form.ancestor("dialog");
    if (closes && dialog != null) {
      form.page()
          .focus()
          .dialogs()
          .close(dialog, submitter == null ? null : submitter.attribute("value"));
    }
  }

  private static boolean reportValidity(LiveElement form) {
    List<LiveElement> invalid = Forms.controls(form).stream().filter(Validity::isInvalid).toList();
    List<LiveElement> unhandled = new ArrayList<>();
    for (LiveElement control : invalid) {
      if (control.fire(BrowserEvents.INVALID)) {
        unhandled.add(control);
      }
    }
    unhandled.stream()
        .filter(form.page().focus()::canTake)
        .findFirst()
        .ifPresent(LiveElement::focus);
    return invalid.isEmpty();
  }

  private static void reset(LiveElement form) {
    if (form.fire(BrowserEvents.RESET)) {
      List<Control> controls = Forms.controls(form).stream().map(LiveElement::control).toList();
      controls.forEach(Control::reset);
      form.page().events().atOnce(() -> controls.forEach(Control::edited));
    }
  }
}

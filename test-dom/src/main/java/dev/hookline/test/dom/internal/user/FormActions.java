package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.Control;
import dev.hookline.test.dom.internal.page.CustomControl;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Modifiers;
import dev.hookline.test.dom.internal.page.PageEvent;
import dev.hookline.test.dom.internal.page.Trees;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** Submitting and resetting forms. A submission ends with its event: the page never navigates. */
public final class FormActions {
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
  public static void submitImplicitly(LiveElement input) {
    LiveElement form = implicitForm(input);
    if (form == null) {
      return;
    }
    List<LiveElement> controls = Forms.controls(form);
    Optional<LiveElement> button =
        controls.stream().filter(FormActions::isSubmitButton).findFirst();
    if (button.isPresent()) {
      Activation.click(button.get(), Modifiers.NONE);
    } else if (isLineField(input)
        && controls.stream().mapToInt(FormActions::countLineFields).sum() <= 1) {
      submit(form, null);
    }
  }

  /** An input that has no form of its own stands for the custom control that it is a part of. */
  private static @Nullable LiveElement implicitForm(LiveElement input) {
    LiveElement form = Forms.owner(input);
    for (DomNode above = input.node();
        form == null && above != null;
        above = Trees.parentOrHost(above)) {
      if (above instanceof DomElement node && LiveElement.of(node).custom() != null) {
        if (Forms.isDisabled(LiveElement.of(node))) {
          return null;
        }
        form = Forms.owner(LiveElement.of(node));
      }
    }
    return form;
  }

  /** An inner input that has a form is counted there, by itself. */
  private static int countLineFields(LiveElement control) {
    if (control.custom() == null) {
      return isLineField(control) ? 1 : 0;
    }
    return FlatTree.descendants(control, part -> isLineField(part) && Forms.owner(part) == null)
        .size();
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

  /** Validates the form, fires its submit event, and tells whether a browser would now send it. */
  public static boolean submit(LiveElement form, @Nullable LiveElement submitter) {
    boolean unchecked =
        form.has("novalidate") || (submitter != null && submitter.has("formnovalidate"));
    if (!(unchecked || Forms.reportValidity(Forms.controls(form)))
        || !form.fire(PageEvent.of(BrowserEvents.SUBMIT).withRelated(submitter))) {
      return false;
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
    return !closes;
  }

  /** Resets the form's controls, unless a listener prevents that. */
  public static void reset(LiveElement form) {
    if (!form.fire(BrowserEvents.RESET)) {
      return;
    }
    List<LiveElement> all = Forms.controls(form);
    List<Control> builtIn =
        all.stream().filter(LiveElement::isControl).map(LiveElement::control).toList();
    builtIn.forEach(Control::reset);
    form.page()
        .events()
        .atOnce(
            () -> {
              all.stream()
                  .flatMap(control -> Stream.ofNullable(control.custom()))
                  .forEach(CustomControl::reset);
              builtIn.forEach(Control::edited);
            });
  }
}

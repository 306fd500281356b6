package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Submitting and resetting forms. A submission ends with its event: the page never navigates. */
public final class FormActions {
  private FormActions() {}

  /** Submits or resets the element's form, if it is a button that does so. */
  static void pressButton(TreeElement button) {
    TreeElement form = Forms.owner(button);
    if (form == null || !form.isConnected()) {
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
  public static void submitImplicitly(TreeElement input) {
    TreeElement form = implicitForm(input);
    if (form == null) {
      return;
    }
    List<TreeElement> controls = Forms.controls(form);
    Optional<TreeElement> button =
        controls.stream().filter(FormActions::isSubmitButton).findFirst();
    if (button.isPresent()) {
      ClickActions.click(button.get(), Modifiers.NONE);
    } else if (isLineField(input)
        && controls.stream().mapToInt(FormActions::countLineFields).sum() <= 1) {
      submit(form, null);
    }
  }

  /** An input that has no form of its own stands for the custom control that it is a part of. */
  private static @Nullable TreeElement implicitForm(TreeElement input) {
    TreeElement form = Forms.owner(input);
    for (TreeNode above = input; form == null && above != null; above = above.parentOrHost()) {
      if (above instanceof TreeElement host && CustomControl.of(host) != null) {
        if (Forms.isDisabled(host)) {
          return null;
        }
        form = Forms.owner(host);
      }
    }
    return form;
  }

  /** An inner input that has a form is counted there, by itself. */
  private static int countLineFields(TreeElement control) {
    if (CustomControl.of(control) == null) {
      return isLineField(control) ? 1 : 0;
    }
    return FlatTree.descendants(control, part -> isLineField(part) && Forms.owner(part) == null)
        .size();
  }

  private static boolean isLineField(TreeElement control) {
    return control.is("input") && control.inputType().isText();
  }

  private static boolean isSubmitButton(TreeElement element) {
    if (element.is("button")) {
      return !element.attributeIs("type", "button") && !element.attributeIs("type", "reset");
    }
    return element.is(InputType.SUBMIT) || element.is(InputType.IMAGE);
  }

  /** Validates the form, fires its submit event, and tells whether a browser would now send it. */
  public static boolean submit(TreeElement form, @Nullable TreeElement submitter) {
    boolean unchecked =
        form.has("novalidate") || (submitter != null && submitter.has("formnovalidate"));
    if (!(unchecked || Forms.reportValidity(Forms.controls(form), Page.of(form).focus()::request))
        || !EventTarget.of(form).fire(PageEvent.of(BrowserEvents.SUBMIT).withRelated(submitter))) {
      return false;
    }
    boolean closes =
        (submitter != null && submitter.has("formmethod"))
            ? submitter.attributeIs("formmethod", "dialog")
            : form.attributeIs("method", "dialog");
    TreeElement dialog = form.ancestor("dialog");
    if (closes && dialog != null) {
      Page.of(form)
          .focus()
          .dialogs()
          .close(dialog, submitter == null ? null : submitter.attribute("value"));
    }
    return !closes;
  }

  /** Resets the form's controls, unless a listener prevents that. */
  public static void reset(TreeElement form) {
    if (!EventTarget.of(form).fire(BrowserEvents.RESET)) {
      return;
    }
    List<TreeElement> all = Forms.controls(form);
    List<FormControl> builtIn =
        all.stream().filter(TreeElement::isControl).map(FormControl::of).toList();
    builtIn.forEach(FormControl::reset);
    Page.of(form)
        .events()
        .atOnce(
            () -> {
              all.stream()
                  .flatMap(control -> Stream.ofNullable(CustomControl.of(control)))
                  .forEach(CustomControl::reset);
              builtIn.forEach(FormControl::edited);
            });
  }
}

package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.FormRequests;
import dev.hookline.test.dom.internal.page.Obstacle;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a user submits or resets a form: with a button, or with Enter in a field. */
public final class FormActions {
  private FormActions() {}

  /** Submits or resets the element's form, if it is a button that does so. */
  static void pressButton(TreeElement button) {
    TreeElement form = Forms.owner(button);
    if (form == null || !form.isConnected()) {
      if (button.isConnected() && FormRequests.isSubmitButton(button)) {
        Page.met(Obstacle.BUTTON_WITHOUT_FORM, button);
      }
      return;
    }
    if (FormRequests.isSubmitButton(button)) {
      FormRequests.submit(form, button);
    } else if (button.is(InputType.RESET)
        || (button.is("button") && button.attributeIs("type", "reset"))) {
      FormRequests.reset(form);
    } else if (button.attributeIs("type", "button")) {
      Page.met(Obstacle.PLAIN_BUTTON, button);
    }
  }

  /** What Enter does in an input: clicks the default button, or submits a form of one field. */
  public static void submitImplicitly(TreeElement input) {
    TreeElement form = implicitForm(input);
    if (form == null) {
      Page.met(Obstacle.FIELD_WITHOUT_FORM, input);
      return;
    }
    List<TreeElement> controls = Forms.controls(form);
    Optional<TreeElement> button =
        controls.stream().filter(FormRequests::isSubmitButton).findFirst();
    if (button.isPresent() && Forms.isDisabled(button.get())) {
      Page.met(Obstacle.DEFAULT_BUTTON_DISABLED, button.get());
    } else if (button.isPresent()) {
      ClickActions.click(button.get(), Modifiers.NONE);
    } else if (isLineField(input)
        && controls.stream().mapToInt(FormActions::countLineFields).sum() <= 1) {
      FormRequests.submit(form, null);
    } else {
      Page.met(Obstacle.NO_DEFAULT_BUTTON, form);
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
}

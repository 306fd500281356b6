package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.Control;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A click event and what follows from it, whether the mouse, a key or a label caused it. */
final class Activation {
  private Activation() {}

  static void click(LiveElement target) {
    if (Forms.isDisabled(target)) {
      return;
    }
    if (target.is("input") && target.inputType().isCheckable()) {
      // A render between these events could undo the toggle before "change" had been heard.
      target.page().events().atOnce(() -> toggle(target));
      return;
    }
    LiveElement actor = FlatTree.closest(target, Activation::takesClicks);
    if (target.fire(BrowserEvents.CLICK) && actor != null && !Forms.isDisabled(actor)) {
      activate(actor);
    }
  }

  private static boolean takesClicks(LiveElement element) {
    return switch (element.tag()) {
      case "button", "input", "label", "select", "summary", "textarea" -> true;
      case "a" -> element.has("href");
      default -> false;
    };
  }

  private static void activate(LiveElement actor) {
    if (actor.is("label")) {
      clickControlOf(actor);
    } else if (actor.isFirst("summary", "details")) {
      toggleDetails(Objects.requireNonNull(actor.parent()));
    } else {
      FormActions.pressButton(actor);
    }
  }

  private static void clickControlOf(LiveElement label) {
    LiveElement control = Forms.labeledBy(label);
    // A control that takes no clicks of its own would send this one back to a label around it.
    if (control == null || !takesClicks(control)) {
      return;
    }
    control.focus();
    if (TextEditing.isField(control)) {
      TextEditing.moveToEnd(control);
    }
    click(control);
  }

  private static void toggleDetails(LiveElement details) {
    details.page().setAttribute(details, "open", details.has("open") ? null : "");
    details.fire(BrowserEvents.TOGGLE);
  }

  /** Listeners see the new state, and undo it by preventing the click. */
  private static void toggle(LiveElement input) {
    List<Control> group = Forms.radioGroup(input).stream().map(LiveElement::control).toList();
    Optional<Control> checkedBefore = group.stream().filter(Control::isChecked).findFirst();
    Control control = input.control();
    boolean changed = control.setChecked(input.is(InputType.RADIO) || !control.isChecked());
    if (!input.fire(BrowserEvents.CLICK)) {
      control.setChecked(false);
      checkedBefore.ifPresent(previous -> previous.setChecked(true));
    } else if (changed) {
      input.fire(BrowserEvents.INPUT);
      input.fire(BrowserEvents.CHANGE);
    }
    group.forEach(Control::edited);
  }
}

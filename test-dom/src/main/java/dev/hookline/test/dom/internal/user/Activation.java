package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.Control;
import dev.hookline.test.dom.internal.page.Dialogs;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Modifiers;
import dev.hookline.test.dom.internal.page.PageEvent;
import dev.hookline.test.dom.internal.page.TreeIndex;
import dev.hookline.test.dom.internal.page.Trees;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A click event and what follows from it, whether the mouse, a key or a label caused it. */
final class Activation {
  private Activation() {}

  /** Tells whether there was a click, and no listener prevented it. */
  static boolean click(LiveElement target, Modifiers held) {
    return click(target, held, false);
  }

  /**
   * The second of two clicks selects a label's text, and so leaves its control without the focus.
   */
  static boolean click(LiveElement target, Modifiers held, boolean second) {
    if (target.isAnyControl() && Forms.isDisabled(target)) {
      return false;
    }
    PageEvent<?> click = PageEvent.of(BrowserEvents.CLICK).withModifiers(held);
    if (target.is("input") && target.inputType().isCheckable()) {
      // A render between these events could undo the toggle before "change" had been heard.
      target.page().events().atOnce(() -> toggle(target, click));
    } else {
      LiveElement actor = FlatTree.closest(target, Activation::takesClicks);
      if (target.fire(click) && actor != null && !Forms.isDisabled(actor)) {
        activate(actor, target, held, second);
      }
    }
    return !click.isDefaultPrevented();
  }

  private static boolean takesClicks(LiveElement element) {
    return switch (element.tag()) {
      case "button", "input", "label", "select", "summary", "textarea" -> true;
      case "a" -> element.has("href");
      default -> false;
    };
  }

  private static void activate(
      LiveElement actor, LiveElement target, Modifiers held, boolean second) {
    if (actor.is("label")) {
      clickControlOf(actor, target, held, !second);
    } else if (actor.isFirst("summary", "details")) {
      toggleDetails(Objects.requireNonNull(actor.parent()));
    } else if (actor.is("button")
        && actor.has("commandfor")
        && (Forms.owner(actor) == null || actor.attributeIs("type", "button"))) {
      command(actor);
    } else {
      FormActions.pressButton(actor);
    }
  }

  private static void clickControlOf(
      LiveElement label, LiveElement target, Modifiers held, boolean focus) {
    LiveElement control = Forms.labeledBy(label);
    // A click on a control that takes none of its own comes back to a label around it.
    if (control == null
        || !(takesClicks(control) || control.custom() != null)
        || Trees.contains(control.node(), target.node())) {
      return;
    }
    if (focus && !Forms.isDisabled(control)) {
      control.focus();
    }
    click(control, held);
  }

  /** Of the details elements that share a name, one at most is open. */
  private static void toggleDetails(LiveElement details) {
    boolean opens = !details.has("open");
    setOpen(details, opens);
    String name = details.attributeOrEmpty("name");
    if (opens && !name.isEmpty()) {
      FlatTree.descendants(
              details.page().body(),
              other ->
                  other.is("details") && other.has("open") && name.equals(other.attribute("name")))
          .stream()
          .filter(
              other ->
                  !other.equals(details)
                      && Trees.root(other.node()).isSameNode(Trees.root(details.node())))
          .forEach(other -> setOpen(other, false));
    }
  }

  private static void setOpen(LiveElement details, boolean open) {
    details.page().setAttribute(details, "open", open ? "" : null);
    details.fire(BrowserEvents.TOGGLE);
  }

  /** Runs a button's {@code command} on the dialog that {@code commandfor} names. */
  private static void command(LiveElement button) {
    LiveElement dialog = TreeIndex.of(button).byId(button.attributeOrEmpty("commandfor"));
    if (dialog == null || !dialog.is("dialog")) {
      return;
    }
    Dialogs dialogs = button.page().focus().dialogs();
    if (button.attributeIs("command", "show-modal") && !dialog.has("open")) {
      dialog.showModal();
    } else if (button.attributeIs("command", "close")) {
      dialogs.close(dialog, button.attribute("value"));
    } else if (button.attributeIs("command", "request-close")) {
      dialogs.requestClose(dialog, button.attribute("value"));
    }
  }

  /** Listeners see the new state, and undo it by preventing the click. */
  private static void toggle(LiveElement input, PageEvent<?> click) {
    List<Control> group = Forms.radioGroup(input).stream().map(LiveElement::control).toList();
    Optional<Control> checkedBefore = group.stream().filter(Control::isChecked).findFirst();
    Control control = input.control();
    boolean changed = control.setChecked(input.is(InputType.RADIO) || !control.isChecked());
    if (!input.fire(click)) {
      control.setChecked(false);
      checkedBefore.ifPresent(previous -> previous.setChecked(true));
    } else if (changed) {
      input.fire(BrowserEvents.INPUT);
      input.fire(BrowserEvents.CHANGE);
    }
    group.forEach(Control::edited);
  }
}

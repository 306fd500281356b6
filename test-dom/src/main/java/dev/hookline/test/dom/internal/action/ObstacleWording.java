package dev.hookline.test.dom.internal.action;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.FormRequests;
import dev.hookline.test.dom.internal.page.Obstacle;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.LabelFaults;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** What a failure says of each obstacle. Null stands for one that the page seems to intend. */
final class ObstacleWording {
  private ObstacleWording() {}

  static @Nullable String of(Obstacle obstacle, TreeElement element) {
    return switch (obstacle) {
      case DISABLED -> "The click did nothing, because " + disabled(element) + ".";
      case DEFAULT_BUTTON_DISABLED -> FormWording.notSubmitted("its default " + disabled(element));
      case NO_DEFAULT_BUTTON ->
          FormWording.notSubmitted(
              "it has no submit button, which Enter needs unless a form has just one text field");
      case FIELD_WITHOUT_FORM -> hearsKeys(element) ? null : FormWording.withoutForm(element);
      case BUTTON_WITHOUT_FORM -> FormWording.buttonWithoutForm(element);
      case PLAIN_BUTTON -> FormWording.plainButton(element);
      case INVALID_FORM -> FormWording.invalid(element);
      case LABEL_WITHOUT_CONTROL -> LabelFaults.describe(element);
      case NOT_A_FIELD -> hearsKeys(element) ? null : notAField(element);
      case READ_ONLY -> "The text did not change, because " + Named.of(element) + " is read-only.";
      case MAX_LENGTH ->
          "The text was cut short, because %s has maxlength=\"%d\"."
              .formatted(Named.of(element), FormControl.of(element).maxLength());
      case NOT_NUMERIC ->
          "Some characters were left out, because %s is a number field."
              .formatted(Named.of(element));
      case EDIT_UNDONE -> undone(element);
      case EDIT_UNHEARD ->
          "The listener of %s is for change, which fires only on Enter or when the focus leaves. Use onInput to hear of each edit."
              .formatted(Named.of(element));
      case NOT_DRAGGABLE ->
          hears(element, BrowserEvents.POINTER_DOWN, BrowserEvents.MOUSE_DOWN)
              ? null
              : "No drag began, because " + Named.of(element) + " lacks draggable=\"true\".";
      case DROP_NOT_ALLOWED ->
          "Nothing was dropped, because no listener prevented dragover on %s."
              .formatted(Named.of(element));
    };
  }

  static String ariaDisabled(TreeElement element) {
    return "The page may have ignored that, because %s has aria-disabled=\"true\"."
        .formatted(Named.of(element));
  }

  static @Nullable String prevented(String type, TreeElement target) {
    String result =
        switch (type) {
          case "click" -> withoutClick(target);
          case "keydown", "keypress" -> "the browser ignored the key";
          case "beforeinput", "paste", "cut" ->
              target.isControl() ? "the text did not change" : null;
          case "pointerdown", "mousedown" -> "the focus did not move";
          // A page that loads nothing is meant to handle its own submissions.
          case "submit" ->
              Page.of(target).exits() instanceof OfflineExits ? null : "the form was not sent";
          case "reset" -> "the form was not reset";
          case "dragstart" -> "no drag began";
          case "cancel" -> "the dialog stayed open";
          case "beforetoggle" -> "it did not open";
          default -> null;
        };
    return result == null
        ? null
        : "A listener prevented the default action of %s, so %s.".formatted(type, result);
  }

  private static @Nullable String withoutClick(TreeElement target) {
    for (TreeElement above = target; above != null; above = FlatTree.parent(above)) {
      if (above.is("input") && above.inputType().isCheckable()) {
        return Named.of(above) + " did not change";
      }
      if ((above.is("a") || above.is("area")) && above.has("href")) {
        return "the browser did not follow the link";
      }
      if (FormRequests.isSubmitButton(above) && Forms.owner(above) != null) {
        return "the form was not submitted";
      }
      if (above.is("label")
          || above.is("summary")
          || above.attributeIs("type", "reset")
          || above.has("popovertarget")
          || above.has("commandfor")) {
        return "the browser did not activate " + Named.of(above);
      }
    }
    return null;
  }

  private static String disabled(TreeElement control) {
    TreeElement cause = Forms.disabledBy(control);
    return Named.of(control)
        + (cause == null || cause.equals(control) ? " is disabled" : " is in a disabled " + cause);
  }

  private static String notAField(TreeElement focused) {
    return "Nothing was typed, because "
        + (focused.is("body")
            ? "no element has the focus."
            : "the focus is on " + Named.of(focused) + ", which is not a text field.");
  }

  private static String undone(TreeElement control) {
    String start = "The edit was undone, because ";
    if (!FormControl.of(control).isControlled()) {
      return start + "a listener put " + Named.of(control) + " back as it was.";
    }
    boolean isCheckable = control.is("input") && control.inputType().isCheckable();
    String bound = isCheckable ? "checked(...)" : "value(...)";
    boolean isHeard =
        hears(control, BrowserEvents.INPUT, BrowserEvents.CHANGE)
            || (isCheckable && EventTarget.of(control).listenedTypes().contains("click"));
    if (isHeard) {
      return start
          + "%s is controlled by %s, and no listener changed the state that it is bound to."
              .formatted(Named.of(control), bound);
    }
    boolean isText = FormControl.of(control).isTextField();
    return start
        + "%s is controlled by %s and has no %s listener. Set its state in %s."
            .formatted(
                Named.of(control),
                bound,
                isText ? "input" : "change",
                isText ? "onInput" : "onChange");
  }

  private static boolean hearsKeys(TreeElement element) {
    return hears(element, BrowserEvents.KEY_DOWN, BrowserEvents.KEY_UP)
        || hears(element, BrowserEvents.KEY_PRESS, BrowserEvents.CHANGE);
  }

  private static boolean hears(
      TreeElement element, EventType<@Nullable Void> one, EventType<@Nullable Void> other) {
    EventTarget target = EventTarget.of(element);
    return target.isHeard(PageEvent.of(one)) || target.isHeard(PageEvent.of(other));
  }
}

package dev.hookline.test.dom.internal.user;

import dev.hookline.html.Event.Button;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.events.MouseData;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.forms.RadioGroup;
import dev.hookline.test.dom.internal.page.Obstacle;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.window.Details;
import dev.hookline.test.dom.internal.window.Invokers;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A click event and what follows from it, whether the mouse, a key or a label caused it. */
final class ClickActions {
  private static final MouseData BY_KEY = new MouseData(Button.LEFT, Set.of(), 0, 0, 0, 0, 0);

  private ClickActions() {}

  /** Tells whether there was a click, and no listener prevented it. */
  static boolean click(TreeElement target, Modifiers held) {
    return click(target, held, BY_KEY);
  }

  /**
   * The second of two clicks selects a label's text, and so leaves its control without the focus.
   */
  static boolean click(TreeElement target, Modifiers held, MouseData mouse) {
    boolean second = mouse.clickCount() == 2;
    Outcome first = clickOnly(target, held, mouse);
    // A custom control can lie in the label of another, so labels can form a chain or a ring.
    Set<TreeElement> labels = new HashSet<>();
    TreeElement clicked = target;
    for (TreeElement label = first.label; label != null && labels.add(label); ) {
      TreeElement control = Forms.labeledBy(label);
      if (control == null) {
        Page.met(Obstacle.LABEL_WITHOUT_CONTROL, label);
      }
      // Stop if the click began in the control, which has then had it already.
      if (control == null
          || !(takesClicks(control) || CustomControl.of(control) != null)
          || control.contains(clicked)) {
        break;
      }
      if (!(second && labels.size() == 1) && !Forms.isDisabled(control)) {
        control.handle().focus();
      }
      clicked = control;
      label = clickOnly(control, held, mouse).label;
    }
    return first.wentThrough;
  }

  /** What came of one click. The label, if there is one, has yet to pass it on to its control. */
  private record Outcome(boolean wentThrough, @Nullable TreeElement label) {}

  private static Outcome clickOnly(TreeElement target, Modifiers held, MouseData mouse) {
    if (target.isAnyControl() && Forms.isDisabled(target)) {
      Page.met(Obstacle.DISABLED, target);
      return new Outcome(false, null);
    }
    PageEvent<?> click = PageEvent.of(BrowserEvents.CLICK).withModifiers(held).withMouse(mouse);
    if (target.is("input") && target.inputType().isCheckable()) {
      boolean wasChecked = Forms.isChecked(target);
      // A render between these events could undo the toggle before "change" had been heard.
      Page.of(target).events().atOnce(() -> toggle(target, click));
      boolean toggled = !click.isDefaultPrevented() && !(wasChecked && target.is(InputType.RADIO));
      if (toggled && wasChecked == Forms.isChecked(target)) {
        Page.met(Obstacle.EDIT_UNDONE, target);
      }
    } else {
      TreeElement actor = FlatTree.closest(target, ClickActions::takesClicks);
      if (EventTarget.of(target).fire(click) && actor != null && !Forms.isDisabled(actor)) {
        if (actor.is("label")) {
          return new Outcome(true, actor);
        }
        activate(actor, target, held);
      }
    }
    return new Outcome(!click.isDefaultPrevented(), null);
  }

  private static boolean takesClicks(TreeElement element) {
    return switch (element.tag()) {
      case "button", "input", "label", "select", "summary", "textarea" -> true;
      case "a", "area" -> element.has("href");
      default -> false;
    };
  }

  private static void activate(TreeElement actor, TreeElement clicked, Modifiers held) {
    if (actor.isFirst("summary", "details")) {
      TreeElement details = Objects.requireNonNull(actor.parent());
      Details.setOpen(details, !details.has("open"));
    } else if (actor.is("a") || actor.is("area")) {
      Page.of(actor).exits().follow(actor, held);
    } else {
      FormActions.pressButton(actor);
      if (actor.has("commandfor") || actor.has("popovertarget")) {
        Invokers.activate(Page.of(actor).window(), actor, clicked);
      }
    }
  }

  /** Listeners see the new state, and undo it by preventing the click. */
  private static void toggle(TreeElement input, PageEvent<?> click) {
    List<FormControl> group = RadioGroup.of(input).members().stream().map(FormControl::of).toList();
    Optional<FormControl> checkedBefore = group.stream().filter(FormControl::isChecked).findFirst();
    FormControl control = FormControl.of(input);
    boolean changed = control.setChecked(input.is(InputType.RADIO) || !control.isChecked());
    if (!EventTarget.of(input).fire(click)) {
      control.setChecked(false);
      checkedBefore.ifPresent(previous -> previous.setChecked(true));
    } else if (changed) {
      EventTarget.of(input).fire(BrowserEvents.INPUT);
      FormControl.of(input).noteInteraction();
      EventTarget.of(input).fire(BrowserEvents.CHANGE);
    }
    group.forEach(FormControl::edited);
  }
}

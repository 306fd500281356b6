package dev.hookline.test.dom.internal.window;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.focus.Dialogs;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Buttons that act on another element, through {@code commandfor} or {@code popovertarget}. */
public final class Invokers {
  private static final EventType<@Nullable Void> COMMAND =
      EventType.<@Nullable Void>named("command").cancelable();
  private static final Set<String> POPOVER_COMMANDS =
      Set.of("toggle-popover", "show-popover", "hide-popover");
  private static final Set<String> DIALOG_COMMANDS = Set.of("show-modal", "close", "request-close");

  private Invokers() {}

  /** The element that a click on this one would act on, if any. */
  static @Nullable TreeElement targetOf(TreeElement button) {
    if (!(button.has("commandfor") || button.has("popovertarget")) || !canInvoke(button)) {
      return null;
    }
    TreeElement target = commandTarget(button);
    return target != null ? target : named(button, "popovertarget");
  }

  /** The popover that a click on this element would open or close, if any. */
  public static @Nullable TreeElement popoverOf(TreeElement button) {
    TreeElement target = targetOf(button);
    if (target == null || PopoverKind.of(target) == null) {
      return null;
    }
    return commandTarget(button) == null || POPOVER_COMMANDS.contains(command(button))
        ? target
        : null;
  }

  /** Does what a click on this element asks of another one, if anything. */
  public static void activate(Window window, TreeElement button, TreeElement clicked) {
    if (!canInvoke(button)) {
      return;
    }
    TreeElement target = commandTarget(button);
    TreeElement popover = popoverOf(button);
    if (target != null) {
      runCommand(window, button, target);
    } else if (popover != null && !(button.contains(popover) && popover.contains(clicked))) {
      String action = button.attributeOrEmpty("popovertargetaction").toLowerCase(Locale.ROOT);
      act(window.popovers(), popover, action, button);
    }
  }

  private static void runCommand(Window window, TreeElement button, TreeElement target) {
    String command = command(button);
    boolean forDialog = target.is("dialog") && DIALOG_COMMANDS.contains(command);
    boolean forPopover = POPOVER_COMMANDS.contains(command);
    if (!(forDialog || forPopover || command.startsWith("--"))
        || !EventTarget.of(target).fire(PageEvent.of(COMMAND).withData(command).withRelated(button))
        || !target.isConnected()) {
      return;
    }
    Dialogs dialogs = window.focus.dialogs();
    if (forPopover) {
      act(window.popovers(), target, command.replace("-popover", ""), button);
    } else if (forDialog && !window.popovers().isOpen(target)) {
      if (command.equals("close")) {
        dialogs.close(target, button.attribute("value"));
      } else if (command.equals("request-close")) {
        dialogs.requestClose(target, button.attribute("value"));
      } else if (!target.has("open")) {
        dialogs.showModal(target);
      }
    }
  }

  private static void act(
      Popovers popovers, TreeElement popover, String action, TreeElement button) {
    if (popovers.isOpen(popover) && !action.equals("show")) {
      popovers.hide(popover, button, true);
    } else if (!action.equals("hide")) {
      popovers.show(popover, button);
    }
  }

  /** In a form, a button that could be meant to submit it does nothing else. */
  private static boolean canInvoke(TreeElement element) {
    boolean isButton =
        element.is("button") || (element.is("input") && element.inputType().isButton());
    return isButton
        && !Forms.isDisabled(element)
        && (element.attributeIs("type", "button") || Forms.owner(element) == null);
  }

  private static @Nullable TreeElement commandTarget(TreeElement button) {
    return button.is("button") ? named(button, "commandfor") : null;
  }

  private static @Nullable TreeElement named(TreeElement button, String attribute) {
    String id = button.attribute(attribute);
    return id == null ? null : TreeIndex.of(button).byId(id);
  }

  /**
   * The browser's own commands are in any case. A page's own, which start with "--", keep theirs.
   */
  private static String command(TreeElement button) {
    String command = button.attributeOrEmpty("command");
    return command.startsWith("--") ? command : command.toLowerCase(Locale.ROOT);
  }
}

package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.FailureNotes;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** Refuses an action that no person could do, and names what blocks it. */
public final class ActionChecks {
  private ActionChecks() {}

  /** The element must be in the page, shown and not inert. */
  static void requireReachable(String action, TreeElement element) {
    if (!element.isConnected()) {
      throw refusal(action, element, "it is no longer in the page. Find it again");
    }
    refuseIf(Page.of(element).styles().hiddenBy(element), action, element, "hidden");
    TreeElement inert = Page.of(element).focus().inertBy(element);
    if (inert != null && !inert.has("inert")) {
      throw refusal(action, element, "it is behind the modal " + inert);
    }
    refuseIf(inert, action, element, "inert");
  }

  /** It must also take the mouse. */
  static void requirePointable(String action, TreeElement element) {
    requireReachable(action, element);
    if (ignoresMouse(element)) {
      TreeElement source =
          FlatTree.closest(element, above -> !ignoresMouse(FlatTree.parent(above)));
      throw refusal(
          action, element, (element.equals(source) ? "it" : source) + " has pointer-events: none");
    }
  }

  /** Whether {@link #requirePointable} would pass. */
  public static boolean isPointable(TreeElement element) {
    Page page = Page.of(element);
    return element.isConnected()
        && page.styles().isVisible(element)
        && page.focus().inertBy(element) == null
        && !ignoresMouse(element);
  }

  private static boolean ignoresMouse(@Nullable TreeElement element) {
    return element != null
        && Page.of(element).styles().computed(element, "pointer-events").equals("none");
  }

  static void requireEnabled(String action, TreeElement element) {
    refuseIf(Forms.disabledBy(element), action, element, "disabled");
  }

  /** It must be reachable and enabled. */
  static void requireUsable(String action, TreeElement element) {
    requireReachable(action, element);
    requireEnabled(action, element);
  }

  static void require(boolean condition, String action, TreeElement element, String reason) {
    if (!condition) {
      throw refusal(action, element, reason);
    }
  }

  private static void refuseIf(
      @Nullable TreeElement cause, String action, TreeElement element, String state) {
    if (cause != null) {
      throw refusal(
          action, element, "it is " + state + (cause.equals(element) ? "" : ", inside " + cause));
    }
  }

  /** Whether this is a refusal, and not something that the page's own code has thrown. */
  public static boolean isRefusal(AssertionError error) {
    StackTraceElement[] stack = error.getStackTrace();
    return stack.length > 0 && stack[0].getClassName().equals(ActionChecks.class.getName());
  }

  static AssertionError refusal(String action, TreeElement element, String reason) {
    String message = "Cannot " + action + " " + element + ": " + reason + ".";
    return new AssertionError(FailureNotes.addPageNotesTo(message, Page.of(element)));
  }
}

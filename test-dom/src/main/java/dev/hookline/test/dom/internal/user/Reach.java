package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Focus;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Trees;
import org.jspecify.annotations.Nullable;

/** Refuses an action that no person could do, and names what blocks it. */
final class Reach {
  private Reach() {}

  /** The element must be in the page, shown and not inert. */
  static void requireReachable(String action, LiveElement element) {
    if (!Trees.isConnected(element.node())) {
      throw refusal(action, element, "it is no longer in the page. Find it again");
    }
    refuseIf(element.page().styles().hiddenBy(element), action, element, "hidden");
    LiveElement inert = Focus.inertBy(element);
    if (inert != null && !inert.has("inert")) {
      throw refusal(action, element, "it is behind the modal " + inert);
    }
    refuseIf(inert, action, element, "inert");
  }

  /** It must also take the mouse. */
  static void requirePointable(String action, LiveElement element) {
    requireReachable(action, element);
    if (ignoresMouse(element)) {
      LiveElement source =
          FlatTree.closest(element, above -> !ignoresMouse(FlatTree.parent(above)));
      throw refusal(
          action, element, (element.equals(source) ? "it" : source) + " has pointer-events: none");
    }
  }

  private static boolean ignoresMouse(@Nullable LiveElement element) {
    return element != null
        && element.page().styles().computed(element, "pointer-events").equals("none");
  }

  static void requireEnabled(String action, LiveElement element) {
    refuseIf(Forms.disabledBy(element), action, element, "disabled");
  }

  /** It must be reachable and enabled. */
  static void requireUsable(String action, LiveElement element) {
    requireReachable(action, element);
    requireEnabled(action, element);
  }

  static void require(boolean condition, String action, LiveElement element, String reason) {
    if (!condition) {
      throw refusal(action, element, reason);
    }
  }

  private static void refuseIf(
      @Nullable LiveElement cause, String action, LiveElement element, String state) {
    if (cause != null) {
      throw refusal(
          action, element, "it is " + state + (cause.equals(element) ? "" : ", inside " + cause));
    }
  }

  static AssertionError refusal(String action, LiveElement element, String reason) {
    return new AssertionError("Cannot " + action + " " + element + ": " + reason + ".");
  }
}

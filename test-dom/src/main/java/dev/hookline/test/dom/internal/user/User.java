package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.Focus;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.page.Trees;

/** A person at one page. An action that no person could do fails with an {@link AssertionError}. */
public final class User {
  private final Page page;
  private final Pointer pointer;
  private final Keyboard keyboard;

  public User(Page page) {
    this.page = page;
    page.styles().validateWith(control -> !Validity.message(control).isEmpty());
    pointer = new Pointer(page);
    keyboard = new Keyboard(page);
  }

  /** Moves the mouse to the element and clicks it. */
  public void click(LiveElement element) {
    requireReachable("click", element);
    page.events().asUser(() -> pointer.click(element));
  }

  /** Clicks at the end of the element's text, then presses a key for each character. */
  public void type(LiveElement element, String text) {
    requireReachable("type into", element);
    LiveElement disabler = Forms.disabledBy(element);
    if (disabler != null) {
      throw refusal("type into", element, "disabled", disabler);
    }
    page.events()
        .asUser(
            () -> {
              pointer.click(element);
              if (page.focus().current() == null) {
                throw new AssertionError(
                    "Cannot type into " + element + ": a click on it gives nothing the focus.");
              }
              String lines = text.replace("\r\n", "\n").replace('\r', '\n');
              lines.codePoints().forEach(character -> keyboard.press(Keystroke.typing(character)));
            });
  }

  /**
   * Presses and releases a key, such as {@code Enter} or {@code Shift+Tab}, wherever the focus is.
   */
  public void press(String keys) {
    Keystroke stroke = Keystroke.parse(keys);
    page.events().asUser(() -> keyboard.press(stroke));
  }

  private void requireReachable(String action, LiveElement element) {
    if (!Trees.isConnected(element.node())) {
      throw new AssertionError(
          "Cannot " + action + " " + element + ": it is no longer in the page. Find it again.");
    }
    LiveElement hider = page.styles().hiddenBy(element);
    if (hider != null) {
      throw refusal(action, element, "hidden", hider);
    }
    LiveElement inert = Focus.inertBy(element);
    if (inert != null) {
      throw refusal(action, element, "inert", inert);
    }
  }

  private static AssertionError refusal(
      String action, LiveElement element, String state, LiveElement cause) {
    String where = cause.equals(element) ? "" : ", inside " + cause;
    return new AssertionError(
        "Cannot " + action + " " + element + ": it is " + state + where + ".");
  }
}

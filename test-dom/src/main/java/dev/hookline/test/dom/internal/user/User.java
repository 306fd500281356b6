package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.Scale;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A person at one page. An action that no person could do fails with an {@link AssertionError}. The
 * page settles after each event of an action.
 */
public final class User {
  private final Page page;
  private final Clipboard clipboard;
  private final Widgets widgets = new Widgets();
  private final Pointer pointer;
  private final Keyboard keyboard;
  private final Choices choices;

  public User(Page page) {
    this.page = page;
    TabOrder tabs = new TabOrder(page, widgets);
    pointer = new Pointer(page, widgets, tabs);
    clipboard = new Clipboard(page);
    keyboard = new Keyboard(page, widgets, new KeyActions(widgets, tabs, clipboard));
    choices = new Choices(pointer, widgets);
  }

  /** Moves the mouse to the element and clicks it. */
  public void click(TreeElement element) {
    ActionChecks.requirePointable("click", element);
    act(() -> pointer.click(element));
  }

  /** Clicks while modifier keys, such as {@code Control+Shift}, are held. */
  public void click(TreeElement element, String modifiers) {
    List<String> held = Keystroke.parseModifiers(modifiers);
    ActionChecks.requirePointable("click", element);
    act(() -> keyboard.holding(held, () -> pointer.click(element, Keystroke.modifiers(held))));
  }

  public void doubleClick(TreeElement element) {
    ActionChecks.requirePointable("double-click", element);
    act(() -> pointer.doubleClick(element));
  }

  public void hover(TreeElement element) {
    ActionChecks.requirePointable("hover over", element);
    act(() -> pointer.moveTo(element));
  }

  /** Moves the mouse off the element, to the bare page. */
  public void unhover(TreeElement element) {
    ActionChecks.require(pointer.isOver(element), "unhover", element, "the mouse is not over it");
    act(() -> pointer.moveTo(page.body()));
  }

  /** Gives the element the focus, without the mouse. */
  public void focus(TreeElement element) {
    ActionChecks.requireUsable("focus", element);
    ActionChecks.require(
        page.focus().receiver(element) != null,
        "focus",
        element,
        "it is not a control or a link, and has no tabindex");
    if (!element.equals(page.focus().current())) {
      widgets.enter(element, false);
    } else if (DateField.is(element)) {
      widgets.date(element).refocus();
    }
    act(() -> page.focus().request(element));
  }

  /** Clicks at the end of the element's text, then presses a key for each character. */
  public void type(TreeElement element, String text) {
    ActionChecks.requirePointable("type into", element);
    ActionChecks.requireEnabled("type into", element);
    if (DateField.is(element) && Scale.parse(element.inputType(), text) != null) {
      choose(picker -> picker.pick(element, text));
      return;
    }
    act(() -> pointer.click(element));
    ActionChecks.require(
        page.focus().current() != null,
        "type into",
        element,
        "a click on it gives nothing the focus");
    keyboard(text);
  }

  /** Presses a key for each character, wherever the focus is. */
  public void keyboard(String text) {
    act(() -> keyboard.type(withPlainBreaks(text)));
  }

  /**
   * Presses and releases a key, such as {@code Enter} or {@code Shift+Tab}, wherever the focus is.
   */
  public void press(String keys) {
    Keystroke stroke = Keystroke.parse(keys);
    act(() -> keyboard.press(stroke));
  }

  /** Focuses a field, selects its text and deletes it. */
  public void clear(TreeElement element) {
    TreeElement inner = CustomControl.of(element) == null ? null : page.focus().receiver(element);
    if (inner != null && !inner.equals(element)) {
      ActionChecks.requireUsable("clear", element);
      clear(inner);
      return;
    }
    if (DateField.is(element)) {
      choose(picker -> picker.pick(element, ""));
      return;
    }
    ActionChecks.require(TextEditing.isField(element), "clear", element, "it is not a text field");
    ActionChecks.requireUsable("clear", element);
    ActionChecks.require(!element.has("readonly"), "clear", element, "it is read-only");
    focus(element);
    Caret.selectAll(element);
    press("Backspace");
  }

  /** Focuses the element, puts the text on the clipboard and presses Control+V. */
  public void paste(TreeElement element, String text) {
    ActionChecks.requireUsable("paste into", element);
    focus(element);
    clipboard.put(withPlainBreaks(text));
    press("Control+v");
  }

  /** Picks options, files or a value. */
  public void choose(Consumer<Choices> action) {
    act(() -> action.accept(choices));
  }

  /** A browser's event by its name, with a key such as {@code Shift+Tab} or none for null. */
  public static PageEvent<?> event(String type, @Nullable String keys) {
    PageEvent<?> event = PageEvent.of(BrowserEvents.named(type));
    if (keys == null) {
      return event;
    }
    Keystroke stroke = Keystroke.parse(keys);
    return event.withKey(stroke.key()).withModifiers(Keystroke.modifiers(stroke.held()));
  }

  private void act(Runnable action) {
    page.events().asUser(action);
  }

  private static String withPlainBreaks(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}

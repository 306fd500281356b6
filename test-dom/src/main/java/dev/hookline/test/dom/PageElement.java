package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.page.LiveElement;
import org.htmlunit.html.DomElement;
import org.jspecify.annotations.Nullable;

/** An element on a screen. It is live: each read gives the state at that moment. */
public final class PageElement extends Scope {
  PageElement(Session session, LiveElement element) {
    super(session, element);
  }

  /** Clicks as a person does. Fails if the element is hidden, inert or no longer in the page. */
  public void click() {
    session.act(user -> user.click(element));
  }

  /**
   * Clicks at the end of the field's text, then presses a key for each character. A line break is
   * Enter, and a tab is Tab.
   */
  public void type(String text) {
    session.act(user -> user.type(element, text));
  }

  /** The attribute's value, or null if it is absent. */
  public @Nullable String attribute(String name) {
    return settled().attribute(name);
  }

  /** What a form control holds; empty for other elements. */
  public String value() {
    return settled().value();
  }

  /** Whether a checkbox or radio button is checked. */
  public boolean isChecked() {
    return settled().checked();
  }

  /** Whether this is the innermost element with the focus. */
  public boolean isFocused() {
    return settled().equals(session.page().focus().current());
  }

  /** HtmlUnit's node, for reading. */
  public DomElement node() {
    return settled().node();
  }

  private LiveElement settled() {
    session.settle();
    return element;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PageElement that && element.equals(that.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }

  @Override
  public String toString() {
    return element.toString();
  }
}

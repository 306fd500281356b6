package dev.hookline.test.dom;

import dev.hookline.Subscription;
import dev.hookline.html.EventType;
import dev.hookline.html.FormData;
import dev.hookline.html.Handler;
import dev.hookline.test.dom.internal.a11y.Names;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.PageEvent;
import dev.hookline.test.dom.internal.page.Trees;
import dev.hookline.test.dom.internal.user.Validity;
import java.util.List;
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

  /** The tag name, in lower case for HTML. */
  public String tag() {
    return element.tag();
  }

  /** Whether it is in the page and neither it nor an ancestor is hidden. */
  public boolean isVisible() {
    return Trees.isConnected(settled().node()) && session.page().styles().isVisible(element);
  }

  /** The ARIA role, given or implied, such as {@code button}. */
  public String role() {
    return Roles.of(settled());
  }

  /** The name that a screen reader announces. */
  public String accessibleName() {
    return Names.of(settled());
  }

  /** The elements that a {@code <slot>} has been given; none for any other element. */
  public List<PageElement> assignedElements() {
    return FlatTree.assignedNodes(settled()).stream()
        .filter(DomElement.class::isInstance)
        .map(node -> new PageElement(session, session.page().handle(node)))
        .toList();
  }

  /** False for a control that is disabled, by itself or by a fieldset or option group around it. */
  public boolean isEnabled() {
    return !Forms.isDisabled(settled());
  }

  /** Whether a control meets its constraints, or all the controls of a form or fieldset do. */
  public boolean isValid() {
    return validationMessage().isEmpty();
  }

  /** What the browser would say is wrong; empty if it {@link #isValid}. */
  public String validationMessage() {
    return Validity.message(settled());
  }

  /** What this form or fieldset, or this control's form, would submit without a button. */
  public FormData formData() {
    return settled().formData();
  }

  /** Calls {@code handler} for each event of this type, until the result is closed. */
  public <D extends @Nullable Object> Subscription on(EventType<D> type, Handler<D> handler) {
    return settled().listen(type, handler);
  }

  /**
   * Dispatches one event here, with no default action.
   *
   * @return false if a listener prevented its default
   */
  public <D extends @Nullable Object> boolean dispatch(EventType<D> type, D detail) {
    PageEvent<D> event = new PageEvent<>(type, detail);
    session.act(user -> element.fire(event));
    return !event.isDefaultPrevented();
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

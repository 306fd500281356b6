package dev.hookline.test.dom;

import dev.hookline.element.Exposed;
import dev.hookline.element.Host;
import dev.hookline.element.Prop;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Does to an element what a script could and a person could not. From {@link PageElement#script}.
 * Each call settles before and after.
 */
public final class ElementScript {
  private final Session session;
  private final TreeElement element;

  ElementScript(Session session, TreeElement element) {
    this.session = session;
    this.element = element;
  }

  /** Sets an attribute. On a component's element, that sets the prop which has this attribute. */
  public void setAttribute(String name, String value) {
    Objects.requireNonNull(value, "The value is null: use removeAttribute.");
    session.act(user -> session.page().script().setAttribute(settled(), name, value));
  }

  /** Removes an attribute. On a component's element, that restores the prop's default. */
  public void removeAttribute(String name) {
    session.act(user -> session.page().script().setAttribute(settled(), name, null));
  }

  /** A prop of the component whose element this is. */
  public <T extends @Nullable Object> T get(Prop<T> prop) {
    return host().get(prop);
  }

  /** Sets a prop of the component whose element this is. */
  public <T extends @Nullable Object> void set(Prop<T> prop, T value) {
    session.act(user -> host().set(prop, value));
  }

  /** A method that the component exposes. */
  public <F> F method(Exposed<F> declaration) {
    return host().method(declaration);
  }

  /** The component whose element this is, for its futures. */
  public Host host() {
    return Host.of(settled().handle());
  }

  /** Takes it off the page. The components in it keep their state and clean their effects up. */
  public void detach() {
    session.act(user -> session.page().script().remove(settled()));
  }

  /** Makes it the last child of {@code parent}. Back on the page, its components set up again. */
  public void appendTo(PageElement parent) {
    session.act(user -> session.page().script().append(parent.settled(), settled()));
  }

  private TreeElement settled() {
    return session.settled(element);
  }
}

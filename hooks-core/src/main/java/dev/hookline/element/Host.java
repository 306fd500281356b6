package dev.hookline.element;

import dev.hookline.html.Element;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.Handle;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A mounted component as its own effects, its parent or a test see it. */
public final class Host {
  private final ComponentFiber component;

  Host(ComponentFiber component) {
    this.component = component;
  }

  /** The component whose element this is, as from a ref or an event. */
  public static Host of(Element element) {
    ComponentFiber component = element instanceof Handle handle ? handle.component() : null;
    if (component == null) {
      throw new IllegalArgumentException(element + " is not the element of a component.");
    }
    return new Host(component);
  }

  /** Its element or, if it is hostless, the element around it. For effects and handlers. */
  public Element element() {
    Element element = component.host();
    if (element == null) {
      throw new IllegalStateException(
          component.describe()
              + " has no live element yet. Use it in a handler or an effect, not during the first render or on a server.");
    }
    return element;
  }

  /** A prop's value in the last render. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The prop holds no other type.
  public <T extends @Nullable Object> T get(Prop<T> prop) {
    return (T) component.props.get(prop.indexIn(component.type));
  }

  /** Sets a prop, from any thread. It holds until the parent passes a new value. */
  public <T extends @Nullable Object> void set(Prop<T> prop, T value) {
    component.props.update(prop.indexIn(component.type, value), old -> value);
  }

  /** What the last committed render exposed under this declaration. */
  @SuppressWarnings("unchecked") // useExposed takes no other type.
  public <F> F method(Exposed<F> declaration) {
    F method = (F) component.lifecycle().methods.get(declaration);
    if (method == null) {
      throw new IllegalStateException(
          component.describe()
              + (component.isGone() ? " is unmounted, and no longer exposes " : " does not expose ")
              + declaration
              + ".");
    }
    return method;
  }

  /** Completes once its first render is committed and that render's effects have run. */
  public CompletableFuture<@Nullable Void> ready() {
    return component.lifecycle().ready.copy();
  }

  /** Completes once the changes made before this call are committed and their effects have run. */
  public CompletableFuture<@Nullable Void> updated() {
    return component.lifecycle().updated();
  }

  /** Completes once it has left for good and its cleanups have run. The other futures then fail. */
  public CompletableFuture<@Nullable Void> unmounted() {
    return component.lifecycle().unmounted.copy();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Host host && component.equals(host.component);
  }

  @Override
  public int hashCode() {
    return component.hashCode();
  }

  @Override
  public String toString() {
    return component.describe();
  }
}

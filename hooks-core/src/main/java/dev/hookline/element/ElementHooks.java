package dev.hookline.element;

import dev.hookline.Setter;
import dev.hookline.State;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.PropValues;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Hooks that need a component. Meant for {@code import static}. */
public final class ElementHooks {
  private ElementHooks() {}

  /** A declared prop. What the component writes holds until the parent passes a new value. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Component.with takes no other type.
  public static <T extends @Nullable Object> State<T> useProp(Prop<T> prop) {
    ComponentFiber component = ComponentFiber.current("useProp");
    int index = component.type.indexOf(prop.spec);
    if (index < 0) {
      throw prop.undeclared(component.type, "reads");
    }
    return new PropState<>((T) component.props.get(index), component.props, index);
  }

  /** Sends events from this component's element or, if it is hostless, the element around it. */
  public static <D extends @Nullable Object> Emitter<D> useEvent(EventType<D> type) {
    return new HostEmitter<>(ComponentFiber.current("useEvent"), type);
  }

  private record PropState<T extends @Nullable Object>(T get, PropValues props, int index)
      implements State<T> {
    @Override
    public Setter<T> setter() {
      return new PropSetter<>(props, index);
    }

    @Override
    public String toString() {
      return "State(" + get + ")";
    }
  }

  private record PropSetter<T extends @Nullable Object>(PropValues props, int index)
      implements Setter<T> {
    @Override
    public void accept(T value) {
      props.update(index, old -> value);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The prop holds no other type.
    public void update(UnaryOperator<T> updater) {
      props.update(index, old -> updater.apply((T) old));
    }
  }

  private record HostEmitter<D extends @Nullable Object>(
      ComponentFiber component, EventType<D> type) implements Emitter<D> {
    @Override
    public boolean emit(D detail) {
      if (component.isGone()) {
        return true;
      }
      Element host = component.host();
      if (host == null) {
        throw new IllegalStateException(
            String.format(
                "%s has no element to send \"%s\" from. Emit from a handler or an effect, not"
                    + " during the first render.",
                component.describe(), type));
      }
      return host.dispatch(type, detail);
    }
  }
}

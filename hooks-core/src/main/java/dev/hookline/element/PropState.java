package dev.hookline.element;

import dev.hookline.Setter;
import dev.hookline.State;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.PropValues;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A prop as a state. */
record PropState<T extends @Nullable Object>(T get, PropValues props, int index)
    implements State<T> {
  @SuppressWarnings({"unchecked", "NullAway"}) // Component.with takes no other type.
  static <T extends @Nullable Object> State<T> of(ComponentFiber component, Prop<T> prop) {
    int index = prop.indexIn(component.type);
    return new PropState<>((T) component.props.get(index), component.props, index);
  }

  @Override
  public Setter<T> setter() {
    return new PropSetter<>(props, index);
  }

  @Override
  public String toString() {
    return "State(" + get + ")";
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
}

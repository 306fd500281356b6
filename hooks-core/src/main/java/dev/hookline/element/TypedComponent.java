package dev.hookline.element;

/**
 * A component whose props are one object, such as a record or a data class, so that the compiler
 * checks them. Equal props do not render it again. Define it once, in a static field.
 *
 * <pre>{@code
 * record Greeting(String name) {}
 *
 * static final TypedComponent<Greeting> HELLO =
 *     Component.hostless("Hello").renderWith(props -> p("Hello, " + props.name()));
 *
 * Node node = HELLO.with(new Greeting("Ada"));
 * }</pre>
 *
 * @param <P> the type of its props
 * @see ComponentBuilder#renderWith
 */
public final class TypedComponent<P> {
  private final Component component;
  private final Prop<P> prop;

  TypedComponent(Component component, Prop<P> prop) {
    this.component = component;
    this.prop = prop;
  }

  /** A node that shows this component with these props. */
  public Component with(P props) {
    if (props == null) {
      throw new NullPointerException("The props of " + this + " are null.");
    }
    return component.with(prop, props);
  }

  /** For Kotlin, which calls it like a function: {@code Hello(Greeting("Ada"))}. */
  public Component invoke(P props) {
    return with(props);
  }

  @Override
  public String toString() {
    return ((ComponentNode) component).type.toString();
  }
}

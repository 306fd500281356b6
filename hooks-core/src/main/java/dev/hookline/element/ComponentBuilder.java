package dev.hookline.element;

import dev.hookline.html.Node;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.Lint;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.ComponentType.Kind;
import dev.hookline.internal.node.PropSpec;
import dev.hookline.internal.node.Styling;
import dev.hookline.style.StyleSheet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A component's definition so far, from {@link Component#named}. Each method returns a copy. */
public final class ComponentBuilder {
  private final String name;
  private final Kind kind;
  private final List<Prop<?>> props;
  private final List<StyleSheet> styles;
  private final List<ComponentSpec> uses;

  ComponentBuilder(String name, Kind kind) {
    this(name, kind, List.of(), List.of(), List.of());
  }

  private ComponentBuilder(
      String name,
      Kind kind,
      List<Prop<?>> props,
      List<StyleSheet> styles,
      List<ComponentSpec> uses) {
    this.name = name;
    this.kind = kind;
    this.props = props;
    this.styles = styles;
    this.uses = uses;
  }

  /** Declares props. */
  public ComponentBuilder props(Prop<?>... more) {
    List<Prop<?>> all = joined(props, List.of(more));
    Set<String> taken = new HashSet<>();
    for (Prop<?> prop : all) {
      PropSpec.Attribute attribute = prop.spec.attribute;
      if (!taken.add(prop.toString())) {
        throw new IllegalArgumentException(name + " declares the " + prop + " twice.");
      }
      if (attribute != null && !taken.add(attribute.name())) {
        throw new IllegalArgumentException(
            name + " has two props with the attribute " + attribute.name() + ".");
      }
    }
    return new ComponentBuilder(name, kind, all, styles, uses);
  }

  /** Renders into a shadow root. */
  public ComponentBuilder shadow() {
    return inShadow(kind == Kind.LIGHT ? Kind.SHADOW : kind);
  }

  /** Renders into a shadow root that passes the focus on to its first focusable element. */
  public ComponentBuilder delegatesFocus() {
    return inShadow(Kind.SHADOW_DELEGATING_FOCUS);
  }

  /**
   * Adds CSS, in which {@code :host} is the component's element. With no shadow root, each rule is
   * rewritten to apply only within that element.
   */
  public ComponentBuilder styles(String css) {
    return styles(StyleSheet.of(css));
  }

  /** Adds style sheets. */
  public ComponentBuilder styles(StyleSheet... sheets) {
    requireElement("styles");
    return new ComponentBuilder(name, kind, props, joined(styles, List.of(sheets)), uses);
  }

  /** Lists the components whose tags the markup in its render may use. */
  public ComponentBuilder uses(Component... components) {
    List<ComponentSpec> more = Arrays.stream(components).map(ComponentSpec.class::cast).toList();
    return new ComponentBuilder(name, kind, props, styles, joined(uses, more));
  }

  /** Takes on the props, styles and used components of another. Later styles override them. */
  public ComponentBuilder extend(Component base) {
    ComponentBuilder other = ((ComponentNode) base).definition;
    if (!other.styles.isEmpty()) {
      requireElement("styles");
    }
    return new ComponentBuilder(
            name, kind, props, joined(other.styles, styles), joined(uses, other.uses))
        .props(other.props.toArray(Prop<?>[]::new));
  }

  /**
   * Finishes the definition with the function that calls hooks and returns what to show.
   *
   * <pre>{@code
   * static final Component TOGGLE = Component.hostless("Toggle").render(() -> {
   *   State<Boolean> on = useState(false);
   *   return button(on.get() ? "On" : "Off").onClick(event -> on.set(!on.get()));
   * });
   * }</pre>
   *
   * @param render runs again when a state or a prop changes, and may return null to show nothing;
   *     what it throws goes to the nearest error boundary, or else ends the root
   * @throws NullPointerException if {@code render} is null
   * @see #renderWith
   */
  public Component render(Supplier<? extends @Nullable Node> render) {
    Objects.requireNonNull(render, "render");
    List<PropSpec> specs = props.stream().map(prop -> prop.spec).toList();
    Styling styling = styles.stream().map(this::styling).reduce(Styling::plus).orElse(null);
    ComponentType type =
        new ComponentType(name, kind, specs, styling, uses, withPropEvents(render));
    Lint lint = Lint.ofRender();
    if (lint != null) {
      lint.defined(type);
    }
    return ComponentNode.of(this, type);
  }

  /** As {@link #render}, for a function that is given all its props as one record or data class. */
  public <P> TypedComponent<P> renderWith(Function<? super P, ? extends @Nullable Node> render) {
    Objects.requireNonNull(render, "render");
    Prop<P> all = Prop.of("props");
    return new TypedComponent<>(
        props(all)
            .render(
                () -> render.apply(PropState.of(ComponentFiber.of(Scope.rendering()), all).get())),
        all);
  }

  /** Finishes the definition with a class, of which each mounted component gets an instance. */
  public Component view(Supplier<? extends View> factory) {
    Objects.requireNonNull(factory, "factory");
    return render(() -> HookCall.of("view", factory, View::use));
  }

  private Styling styling(StyleSheet sheet) {
    Styling styling = ((Styling.Provider) sheet).styling();
    return kind == Kind.LIGHT ? styling.map(css -> LightStyles.scopedTo(name, css)) : styling;
  }

  /** These hooks come after the user's, whose numbers in messages then stay as counted. */
  private Supplier<? extends @Nullable Node> withPropEvents(
      Supplier<? extends @Nullable Node> render) {
    List<Prop<?>> firing = props.stream().filter(prop -> prop.event != null).toList();
    if (firing.isEmpty()) {
      return render;
    }
    return () -> {
      Node output = render.get();
      firing.forEach(ComponentBuilder::useChangeEvent);
      return output;
    };
  }

  private static <T extends @Nullable Object> void useChangeEvent(Prop<T> prop) {
    HookCall.of("fires", prop, PropHooks::useChangeEvent);
  }

  private ComponentBuilder inShadow(Kind next) {
    requireElement("a shadow root");
    return new ComponentBuilder(name, next, props, styles, uses);
  }

  private void requireElement(String what) {
    if (kind == Kind.HOSTLESS) {
      throw ComponentNode.noElement(name, what);
    }
  }

  /** What two bases have in common is kept once. */
  private static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).distinct().toList();
  }
}

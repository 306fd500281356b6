package dev.hookline.element;

import dev.hookline.Hooks;
import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.html.Node;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.node.ComponentType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A component written as a class, for {@link ComponentBuilder#view}. One instance lasts as long as
 * its component. Its methods cannot call hooks.
 */
public abstract class View {
  private @Nullable Host host;
  private Runnable requestRender = () -> {};
  private @Nullable Previous props;
  private int acceptedProps;

  /** For subclasses. Props are not there yet. */
  protected View() {}

  /** What to show. */
  protected abstract @Nullable Node render();

  /** Called when it has entered the page. */
  protected void onMount() throws Exception {}

  /** Called when it leaves the page. */
  protected void onUnmount() throws Exception {}

  /**
   * Called when props have changed, which {@link #get} already shows.
   *
   * @return false to skip the render and keep the last output
   */
  protected boolean onReceiveProps(Previous previous) {
    return true;
  }

  /** A prop's current value. */
  protected final <T extends @Nullable Object> T get(Prop<T> prop) {
    return host().get(prop);
  }

  /** This view's component. */
  protected final Host host() {
    return Objects.requireNonNull(host, "A view has no props or element in its constructor.");
  }

  /** Renders again, as after a change to a field. Safe from any thread. */
  protected final void requestUpdate() {
    requestRender.run();
  }

  static @Nullable Node use(Scope scope, Supplier<? extends View> factory) {
    ComponentFiber component = ComponentFiber.of(scope);
    State<Integer> requests = Hooks.useState(0);
    Ref<@Nullable View> instance = Hooks.useRef();
    if (instance.get() == null) {
      instance.set(factory.get());
    }
    View view = Objects.requireNonNull(instance.get());
    view.host = new Host(component);
    view.requestRender = () -> requests.update(n -> n + 1);
    Hooks.useEffect(
        Hooks.deps(),
        () -> {
          view.onMount();
          Hooks.onCleanup(view::onUnmount);
        });
    return Hooks.useMemo(Hooks.deps(requests, view.countAcceptedProps(component)), view::render);
  }

  private int countAcceptedProps(ComponentFiber component) {
    Previous before = props;
    props = new Previous(component);
    if (before != null && !before.values.equals(props.values) && onReceiveProps(before)) {
      acceptedProps++;
    }
    return acceptedProps;
  }

  /** The props from before a change. */
  public static final class Previous {
    private final ComponentType type;
    private final List<@Nullable Object> values = new ArrayList<>();

    private Previous(ComponentFiber component) {
      type = component.type;
      for (int i = 0; i < type.props.size(); i++) {
        values.add(component.props.get(i));
      }
    }

    /** The value that a prop had. */
    @SuppressWarnings({"unchecked", "NullAway"}) // The prop holds no other type.
    public <T extends @Nullable Object> T get(Prop<T> prop) {
      return (T) values.get(prop.indexIn(type));
    }
  }
}

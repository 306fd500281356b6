package dev.hookline.element;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useLatest;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useState;
import static dev.hookline.Hooks.useSyncExternalStore;
import static dev.hookline.Hooks.useUpdate;

import dev.hookline.Hooks;
import dev.hookline.State;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.FormValue;
import dev.hookline.internal.engine.Scope;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bodies of the {@link FormHooks}. */
final class ControlHooks {
  private static final EventType<@Nullable Object> SUBMIT = EventType.named("submit");
  private static final EventType<@Nullable Object> INPUT =
      EventType.<@Nullable Object>named("input").capture();

  private ControlHooks() {}

  static Internals useInternals(Scope scope) {
    ComponentFiber component = ComponentFiber.of(scope);
    Internals internals = useMemo(deps(), () -> new Internals(component));
    useLayoutEffect(deps(), internals::attach);
    return internals;
  }

  static @Nullable Void useValue(Scope scope, @Nullable Object value) {
    Internals internals = useInternals(scope);
    useLayoutEffect(() -> internals.setFormValue(value));
    return null;
  }

  static <T extends @Nullable Object> State<T> useProp(Scope scope, Prop<T> value) {
    State<T> state = useResettable(scope, value);
    useValue(scope, submitted(value, state.get()));
    return state;
  }

  static <T extends @Nullable Object> State<T> useNamedProp(
      Scope scope, Prop<String> name, Prop<T> value) {
    State<T> state = useResettable(scope, value);
    String entryName = PropHooks.useProp(scope, name).get();
    useValue(scope, FormValue.of(submitted(value, state.get())).entries(entryName));
    return state;
  }

  static Validity useValidity(Scope scope, Supplier<Validity> check) {
    Internals internals = useInternals(scope);
    State<Validity> shown = useState(Validity.valid());
    Runnable update = useUpdate();
    EventHooks.useListenerAt(scope, Target.HOST, INPUT, event -> update.run());
    useReset(scope, update);
    useLayoutEffect(
        () -> {
          Validity now =
              Objects.requireNonNull(
                  check.get(), "The check of useFormValidity gave null. Return Validity.valid().");
          internals.setValidity(now);
          if (!now.equals(shown.get())) {
            shown.set(now);
          }
        });
    return shown.get();
  }

  static @Nullable Void useSubmit(Scope scope, Handler<@Nullable Object> handler) {
    Element form = useForm(scope);
    return EventHooks.useListenerOn(scope, () -> form, SUBMIT, handler);
  }

  static @Nullable Void useReset(Scope scope, Runnable action) {
    Internals internals = useInternals(scope);
    Supplier<Runnable> latest = useLatest(action);
    useLayoutEffect(deps(), () -> onCleanup(internals.onReset(() -> latest.get().run())));
    return null;
  }

  static @Nullable Element useForm(Scope scope) {
    Internals internals = useInternals(scope);
    return Hooks.<@Nullable Element>useSyncExternalStore(
        deps(), internals::onChange, internals::form);
  }

  static boolean useDisabled(Scope scope) {
    Internals internals = useInternals(scope);
    return useSyncExternalStore(deps(), internals::onChange, internals::isDisabled);
  }

  private static <T extends @Nullable Object> State<T> useResettable(Scope scope, Prop<T> prop) {
    ComponentFiber component = ComponentFiber.of(scope);
    useReset(scope, () -> component.props.restore(prop.indexIn(component.type)));
    return PropHooks.useProp(scope, prop);
  }

  /** A prop's text form, unless that would drop false or join a list into one entry. */
  private static @Nullable Object submitted(Prop<?> prop, @Nullable Object value) {
    boolean asItIs =
        prop.spec.attribute == null || value instanceof Boolean || value instanceof Collection;
    return asItIs ? value : prop.spec.print(value);
  }
}

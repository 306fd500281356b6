package dev.hookline.element;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useState;
import static dev.hookline.Hooks.useSyncExternalStore;
import static dev.hookline.Hooks.useUpdate;
import static dev.hookline.element.ElementHooks.useLatest;
import static dev.hookline.element.ElementHooks.useListener;
import static dev.hookline.element.ElementHooks.useProp;

import dev.hookline.Hooks;
import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.FormValue;
import dev.hookline.internal.dom.Handle;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hooks that make a component a form control. Meant for {@code import static}. */
public final class FormHooks {
  private static final EventType<@Nullable Object> SUBMIT = EventType.named("submit");
  private static final EventType<@Nullable Object> INPUT =
      EventType.<@Nullable Object>named("input").capture();

  private FormHooks() {}

  /** Makes this component form-associated from its first commit on, as every form hook does. */
  public static Internals useInternals() {
    ComponentFiber component = ComponentFiber.current("useInternals");
    Internals internals = useMemo(deps(), () -> new Internals(component));
    useLayoutEffect(deps(), internals::attach);
    return internals;
  }

  /** Submits {@code value}, as {@link Internals#setFormValue} describes. Only null is left out. */
  public static void useFormValue(@Nullable Object value) {
    Internals internals = useInternals();
    useLayoutEffect(() -> internals.setFormValue(value));
  }

  /**
   * A prop that is submitted under the element's {@code name} attribute. A reset returns it to what
   * the parent passes, or else to its default.
   */
  public static <T extends @Nullable Object> State<T> useFormProps(Prop<T> value) {
    State<T> state = useResettable(value);
    useFormValue(submitted(value, state.get()));
    return state;
  }

  /** The same, submitted under the name that another prop holds. */
  public static <T extends @Nullable Object> State<T> useFormProps(
      Prop<String> name, Prop<T> value) {
    State<T> state = useResettable(value);
    useFormValue(FormValue.of(submitted(value, state.get())).entries(useProp(name).get()));
    return state;
  }

  /**
   * Sets the validity from {@code check}, which runs after each commit and so can read the page. An
   * edit inside the component and a reset cause a commit.
   *
   * @return the last result, for showing its message
   */
  public static Validity useFormValidity(Supplier<Validity> check) {
    Internals internals = useInternals();
    State<Validity> shown = useState(Validity.valid());
    Runnable update = useUpdate();
    useListener(Target.HOST, INPUT, event -> update.run());
    useFormReset(update);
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

  /**
   * The flags and message of an inner control, which takes the focus when they are reported. Valid
   * while the ref is empty. Call it in the check of {@link #useFormValidity}.
   */
  public static Validity delegateValidity(Supplier<? extends @Nullable Element> control) {
    return control.get() instanceof Handle inner ? inner.validity().at(inner) : Validity.valid();
  }

  /** Hears the {@code submit} event of this component's form, which it may prevent. */
  public static void useFormSubmit(Handler<@Nullable Object> handler) {
    Element form = useFormAssociated();
    useListener(() -> form, SUBMIT, handler);
  }

  /** Runs the latest {@code action} after each reset of its form that was not prevented. */
  public static void useFormReset(Runnable action) {
    Internals internals = useInternals();
    Ref<Runnable> latest = useLatest(action);
    useLayoutEffect(deps(), () -> onCleanup(internals.onReset(() -> latest.get().run())));
  }

  /** This component's form, if it has one. It renders again when that changes. */
  public static @Nullable Element useFormAssociated() {
    Internals internals = useInternals();
    return Hooks.<@Nullable Element>useSyncExternalStore(
        deps(), internals::onChange, internals::form);
  }

  /** Whether it is disabled, by itself or by a fieldset. It renders again when that changes. */
  public static boolean useFormDisabled() {
    Internals internals = useInternals();
    return useSyncExternalStore(deps(), internals::onChange, internals::isDisabled);
  }

  private static <T extends @Nullable Object> State<T> useResettable(Prop<T> prop) {
    ComponentFiber component = ComponentFiber.current("useFormProps");
    useFormReset(() -> component.props.restore(prop.indexIn(component.type)));
    return useProp(prop);
  }

  /** A prop's text form, unless that would drop false or join a list into one entry. */
  private static @Nullable Object submitted(Prop<?> prop, @Nullable Object value) {
    boolean asItIs =
        prop.spec.attribute == null || value instanceof Boolean || value instanceof Collection;
    return asItIs ? value : prop.spec.print(value);
  }
}

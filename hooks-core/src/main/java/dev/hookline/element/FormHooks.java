package dev.hookline.element;

import dev.hookline.State;
import dev.hookline.html.Element;
import dev.hookline.html.Handler;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.Handle;
import dev.hookline.internal.engine.HookCall;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hooks that make a component a form control. Meant for {@code import static}. */
public final class FormHooks {
  private FormHooks() {}

  /** Makes this component form-associated from its first commit on, as every form hook does. */
  public static Internals useInternals() {
    return HookCall.of("useInternals", ControlHooks::useInternals);
  }

  /** Submits {@code value}, as {@link Internals#setFormValue} describes. Only null is left out. */
  public static void useFormValue(@Nullable Object value) {
    HookCall.of("useFormValue", value, ControlHooks::useValue);
  }

  /**
   * A prop that is submitted under the element's {@code name} attribute. A reset returns it to what
   * the parent passes, or else to its default.
   */
  public static <T extends @Nullable Object> State<T> useFormProps(Prop<T> value) {
    return HookCall.of("useFormProps", value, ControlHooks::useProp);
  }

  /** The same, submitted under the name that another prop holds. */
  public static <T extends @Nullable Object> State<T> useFormProps(
      Prop<String> name, Prop<T> value) {
    return HookCall.of("useFormProps", name, value, ControlHooks::useNamedProp);
  }

  /**
   * Sets the validity from {@code check}, which runs after each commit and so can read the page. An
   * edit inside the component and a reset cause a commit.
   *
   * @return the last result, for showing its message
   */
  public static Validity useFormValidity(Supplier<Validity> check) {
    return HookCall.of("useFormValidity", check, ControlHooks::useValidity);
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
    HookCall.of("useFormSubmit", handler, ControlHooks::useSubmit);
  }

  /** Runs the latest {@code action} after each reset of its form that was not prevented. */
  public static void useFormReset(Runnable action) {
    HookCall.of("useFormReset", action, ControlHooks::useReset);
  }

  /** This component's form, if it has one. It renders again when that changes. */
  public static @Nullable Element useFormAssociated() {
    return HookCall.of("useFormAssociated", ControlHooks::useForm);
  }

  /** Whether it is disabled, by itself or by a fieldset. It renders again when that changes. */
  public static boolean useFormDisabled() {
    return HookCall.of("useFormDisabled", ControlHooks::useDisabled);
  }
}

package dev.hookline.element;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.FormValue;
import dev.hookline.internal.dom.Handle;
import dev.hookline.internal.node.ComponentType.Kind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A form-associated component's link to its form, from {@link FormHooks#useInternals}. Change it
 * only from effects and handlers. In the first render and on a server it reads as a valid, enabled
 * control that is in no form.
 */
public final class Internals {
  private final ComponentFiber component;

  Internals(ComponentFiber component) {
    if (component.type.kind == Kind.HOSTLESS) {
      throw new IllegalStateException(
          component.describe()
              + " is hostless, so it has no element to take part in a form. Define it with Component.named(...).");
    }
    this.component = component;
  }

  /**
   * Sets what it submits under its {@code name} attribute: nothing for null, a file for a {@code
   * FormFile}, an entry for each item of a collection, and otherwise the value's text. {@code
   * FormData} is submitted under its own names.
   */
  public void setFormValue(@Nullable Object value) {
    attach().setValue(FormValue.of(value));
  }

  /** Sets its validity. An invalid one blocks a submit, unless it is disabled or read-only. */
  public void setValidity(Validity validity) {
    Association association = attach();
    if (!validity.equals(association.validity())) {
      association.setValidity(validity);
      if (validity.isReported()) {
        association.reportValidity();
      }
    }
  }

  /** The validity that was last set. */
  public Validity validity() {
    return association().map(Association::validity).orElse(Validity.valid());
  }

  /** Returns false, and fires {@code invalid}, if it would block a submit. */
  public boolean checkValidity() {
    return attach().checkValidity();
  }

  /** As {@link #checkValidity}, and then takes the focus unless the event was prevented. */
  public boolean reportValidity() {
    return attach().reportValidity();
  }

  /** The form that its {@code form} attribute names, or else the one around it. */
  public @Nullable Element form() {
    return association().map(Association::form).orElse(null);
  }

  /** The {@code <label>} elements that are for it. */
  public List<Element> labels() {
    return association().map(Association::labels).orElse(List.of());
  }

  /** Whether its own {@code disabled} attribute or a fieldset's disables it. */
  public boolean isDisabled() {
    return association().map(Association::isDisabled).orElse(false);
  }

  /** Calls {@code listener} after each change to {@link #form} or {@link #isDisabled}. */
  public Subscription onChange(Runnable listener) {
    return attach().onChange(listener);
  }

  /** Calls {@code listener} after each reset of its form. */
  public Subscription onReset(Runnable listener) {
    return attach().onReset(listener);
  }

  Association attach() {
    return ((Handle) new Host(component).element()).associate();
  }

  private Optional<Association> association() {
    return Optional.ofNullable(component.host()).map(Handle::associate);
  }

  @Override
  public String toString() {
    return "Internals of " + component.describe();
  }
}

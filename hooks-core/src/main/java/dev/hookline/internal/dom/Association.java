package dev.hookline.internal.dom;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Validity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page's side of a form-associated element. */
public interface Association {
  void setValue(FormValue value);

  void setValidity(Validity validity);

  /** What was last set, even while it is barred from validation. */
  Validity validity();

  /** Fires {@code invalid} if it blocks a submit, and tells whether it does not. */
  boolean checkValidity();

  /** The same, and then takes the focus unless a listener prevented that. */
  boolean reportValidity();

  @Nullable Element form();

  List<Element> labels();

  boolean isDisabled();

  /** Calls {@code listener} after a change to {@link #form} or {@link #isDisabled}. */
  Subscription onChange(Runnable listener);

  /** Calls {@code listener} when its form has been reset. */
  Subscription onReset(Runnable listener);
}

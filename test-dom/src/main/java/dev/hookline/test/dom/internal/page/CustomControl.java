package dev.hookline.test.dom.internal.page;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.FormValue;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The live state of a form-associated component's element. */
public final class CustomControl implements Association {
  private final LiveElement element;
  private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> resetListeners = new CopyOnWriteArrayList<>();
  private FormValue value = FormValue.of(null);
  private Validity validity = Validity.valid();
  private @Nullable Element toldForm;
  private boolean toldDisabled;

  CustomControl(LiveElement element) {
    this.element = element;
  }

  public FormValue value() {
    return value;
  }

  @Override
  public void setValue(FormValue next) {
    if (!next.equals(value)) {
      value = next;
      tellObserver();
    }
  }

  @Override
  public Validity validity() {
    return validity;
  }

  @Override
  public void setValidity(Validity next) {
    if (next.anchor() instanceof LiveElement anchor
        && !Trees.contains(element.node(), anchor.node())) {
      throw new IllegalArgumentException(
          element + " cannot show its validity at " + anchor + ", which is not inside it.");
    }
    validity = next;
    tellObserver();
  }

  @Override
  public boolean checkValidity() {
    boolean valid = !Constraints.isInvalid(element);
    if (!valid) {
      element.fire(BrowserEvents.INVALID);
    }
    return valid;
  }

  @Override
  public boolean reportValidity() {
    return Forms.reportValidity(List.of(element));
  }

  @Override
  public @Nullable Element form() {
    return Forms.owner(element);
  }

  @Override
  public List<Element> labels() {
    return List.copyOf(Forms.labels(element));
  }

  @Override
  public boolean isDisabled() {
    return Forms.isDisabled(element);
  }

  @Override
  public Subscription onChange(Runnable listener) {
    if (changeListeners.isEmpty()) {
      notePlace();
      element
          .page()
          .formWatch()
          .add(this, Objects.requireNonNull(element.component()).root.scheduler);
    }
    changeListeners.add(listener);
    return () -> {
      changeListeners.remove(listener);
      if (changeListeners.isEmpty()) {
        element.page().formWatch().remove(this);
      }
    };
  }

  @Override
  public Subscription onReset(Runnable listener) {
    resetListeners.add(listener);
    return () -> resetListeners.remove(listener);
  }

  /** Tells the component that its form was reset. */
  public void reset() {
    resetListeners.forEach(element.page().events()::runListener);
  }

  void recheck() {
    if (notePlace()) {
      changeListeners.forEach(element.page().events()::runListener);
    }
  }

  void tellObserver() {
    PageObserver observer = element.page().observerOf(element.node());
    if (observer != null) {
      observer.internalsChanged(element, this);
    }
  }

  /** Tells whether its form or its disabled state has changed since the last call. */
  private boolean notePlace() {
    Element form = form();
    boolean disabled = isDisabled();
    boolean changed = disabled != toldDisabled || !Objects.equals(form, toldForm);
    toldForm = form;
    toldDisabled = disabled;
    return changed;
  }
}

package dev.hookline.test.dom.internal.forms;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.FormValue;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The state of a form-associated component's element. */
public final class CustomControl implements Association {
  private final TreeElement element;
  private final CustomControls all;
  private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> resetListeners = new CopyOnWriteArrayList<>();
  private FormValue value = FormValue.of(null);
  private Validity validity = Validity.valid();
  private @Nullable Element toldForm;
  private boolean toldDisabled;

  CustomControl(TreeElement element, CustomControls all) {
    this.element = element;
    this.all = all;
  }

  /** The state of a form-associated component's element; null for any other element. */
  public static @Nullable CustomControl of(TreeElement element) {
    return (CustomControl) element.association();
  }

  public FormValue value() {
    return value;
  }

  @Override
  public void setValue(FormValue next) {
    if (!next.equals(value)) {
      value = next;
      all.changed(element, this);
    }
  }

  @Override
  public Validity validity() {
    return validity;
  }

  @Override
  public void setValidity(Validity next) {
    TreeElement anchor = EventTarget.elementOf(next.anchor());
    if (anchor != null && !element.contains(anchor)) {
      throw new IllegalArgumentException(
          element + " cannot show its validity at " + anchor + ", which is not inside it.");
    }
    validity = next;
    all.changed(element, this);
  }

  @Override
  public boolean checkValidity() {
    boolean valid = !Constraints.isInvalid(element);
    if (!valid) {
      EventTarget.of(element).fire(BrowserEvents.INVALID);
    }
    return valid;
  }

  @Override
  public boolean reportValidity() {
    return all.reportValidity(element);
  }

  @Override
  public @Nullable Element form() {
    TreeElement form = Forms.owner(element);
    return form == null ? null : form.handle();
  }

  @Override
  public List<Element> labels() {
    return Forms.labels(element).stream().<Element>map(TreeElement::handle).toList();
  }

  @Override
  public boolean isDisabled() {
    return Forms.isDisabled(element);
  }

  @Override
  public Subscription onChange(Runnable listener) {
    if (changeListeners.isEmpty()) {
      notePlace();
      all.watch(this, Objects.requireNonNull(element.component()).root.scheduler);
    }
    changeListeners.add(listener);
    return () -> {
      changeListeners.remove(listener);
      if (changeListeners.isEmpty()) {
        all.unwatch(this);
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
    all.runListeners(resetListeners);
  }

  void recheck() {
    if (notePlace()) {
      all.runListeners(changeListeners);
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

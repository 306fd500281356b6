package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Element;
import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.forms.Bounds;
import dev.hookline.test.dom.internal.forms.Constraints;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.FormEntries;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An element as components see it. Each method goes to the part of the page that does that job. */
final class ElementHandle extends EventTarget {
  private final Page page;
  private final TreeElement element;
  private @Nullable ComponentFiber component;

  ElementHandle(Page page, TreeElement element) {
    super(page.events());
    this.page = page;
    this.element = element;
  }

  @Override
  public TreeElement element() {
    return element;
  }

  @Override
  public String tag() {
    return element.tag();
  }

  @Override
  public @Nullable String attribute(String name) {
    return element.attribute(name);
  }

  @Override
  public @Nullable Object property(String name) {
    if (element.isControl() && name.equals("value")) {
      return FormControl.of(element).value();
    }
    if (element.isControl() && name.equals("checked")) {
      return FormControl.of(element).isChecked();
    }
    CustomControl custom = CustomControl.of(element);
    if (custom != null && name.equals("value")) {
      return custom.value().text();
    }
    Object stored = element.properties().get(name);
    return stored != null ? stored : ElementProperties.read(element, name);
  }

  @Override
  public String value() {
    // An <li> or a <progress> has a value property, but is no form control.
    boolean hasOne = element.isAnyControl() || element.properties().containsKey("value");
    return hasOne ? super.value() : "";
  }

  @Override
  public String text() {
    return element.text();
  }

  @Override
  public boolean isConnected() {
    return element.isConnected();
  }

  @Override
  public void upgrade(@Nullable ComponentFiber owner) {
    component = owner;
    page.sharedNodes().noteComponent();
  }

  @Override
  public @Nullable ComponentFiber component() {
    return component;
  }

  @Override
  public List<Element> select(String selector, boolean inShadow) {
    ShadowRoot shadow = inShadow ? element.shadowRoot() : null;
    return ComponentSearches.select(shadow == null ? element : shadow, selector);
  }

  @Override
  public @Nullable Element closest(String selector, boolean selfToo) {
    return ComponentSearches.closest(selfToo ? element : element.parentOrHost(), selector);
  }

  @Override
  public List<Element> childElements() {
    return ComponentSearches.handles(element.childElements());
  }

  @Override
  public List<Element> slottedElements() {
    return ComponentSearches.slotted(element);
  }

  @Override
  public List<String> values() {
    return element.is("select") ? FormControl.of(element).selectedValues() : super.values();
  }

  @Override
  public List<FormFile> files() {
    return element.isControl() ? FormControl.of(element).files() : List.of();
  }

  @Override
  protected FormData formData(@Nullable TreeElement submitter) {
    return FormEntries.of(element, submitter);
  }

  @Override
  public Association associate() {
    return page.customControls().associate(element);
  }

  @Override
  public Validity validity() {
    return Constraints.of(element);
  }

  @Override
  public @Nullable Element parent() {
    TreeElement parent = element.parent();
    return parent == null ? null : parent.handle();
  }

  @Override
  public @Nullable Element closest(String selector) {
    return ComponentSearches.closestInTree(element, selector);
  }

  @Override
  public @Nullable Element activeElement() {
    TreeElement focused = page.focus().current();
    return focused == null ? null : focused.handle();
  }

  @Override
  public Bounds boundingBox() {
    return page.window().layout().box(element);
  }

  @Override
  public Scroll scrollPosition() {
    return page.window().layout().scroll(element);
  }

  @Override
  public void scrollTo(double left, double top) {
    page.window().layout().scrollTo(element, left, top);
  }

  @Override
  public void scrollIntoView() {
    page.window().layout().scrollIntoView(element);
  }

  @Override
  public @Nullable Selection selection() {
    if (!ControlProperties.hasSelection(element)) {
      return null;
    }
    FormControl field = FormControl.of(element);
    return new Selection(field.selectionStart(), field.selectionEnd());
  }

  @Override
  public void setSelection(int start, int end) {
    Selection before = selection();
    if (before == null) {
      throw new IllegalStateException(
          "setSelection() is for a <textarea>, or an <input> of type text, search, tel, url or"
              + " password, not "
              + element
              + ".");
    }
    if (start < 0 || end < 0) {
      throw new IllegalArgumentException("Cannot select from " + start + " to " + end + ".");
    }
    FormControl.of(element).select(Math.min(start, end), end);
    Selection after = Objects.requireNonNull(selection());
    page.window().listener().selected(element, after);
    if (!after.equals(before)) {
      page.window().later(() -> fire(BrowserEvents.named("select")));
    }
  }

  @Override
  public void requestSubmit(@Nullable Element submitter) {
    requireForm("requestSubmit");
    TreeElement button = elementOf(submitter);
    if (submitter != null
        && (button == null
            || !FormRequests.isSubmitButton(button)
            || !element.equals(Forms.owner(button)))) {
      throw new IllegalArgumentException(submitter + " is not a submit button of " + element + ".");
    }
    if (element.isConnected()) {
      FormRequests.submit(element, button);
    }
  }

  @Override
  public void reset() {
    requireForm("reset");
    FormRequests.reset(element);
  }

  private void requireForm(String method) {
    if (!element.is("form")) {
      throw new IllegalStateException(method + "() is for a <form>, not " + element + ".");
    }
  }

  @Override
  public void showPopover() {
    page.window().popovers().request(element, true);
  }

  @Override
  public void hidePopover() {
    page.window().popovers().request(element, false);
  }

  @Override
  public void showModal() {
    if (element.is("dialog") && page.window().popovers().isOpen(element)) {
      throw new IllegalStateException(
          "Cannot show " + element + " as a modal: it is an open popover.");
    }
    page.focus().dialogs().showModal(element);
    if (element.has("open")) {
      page.window().listener().dialogToggled(element, true);
    }
  }

  @Override
  public void close() {
    page.focus().dialogs().close(element, null);
    page.window().listener().dialogToggled(element, element.has("open"));
  }

  @Override
  public void focus() {
    page.focus().request(element);
  }

  @Override
  public void blur() {
    page.focus().release(element);
  }

  @Override
  public String toString() {
    return element.toString();
  }
}

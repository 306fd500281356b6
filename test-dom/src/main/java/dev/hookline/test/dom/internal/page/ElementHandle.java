package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Element;
import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.forms.Constraints;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.FormEntries;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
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
    return custom != null && name.equals("value")
        ? custom.value().text()
        : element.properties().get(name);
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
  public void showModal() {
    page.focus().dialogs().showModal(element);
  }

  @Override
  public void close() {
    page.focus().dialogs().close(element, null);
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

package dev.hookline.test.dom.internal.page;

import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.htmlunit.html.DomAttr;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** All that we keep about an element beyond HtmlUnit's node. Made when first needed. */
public final class LiveElement extends Target {
  private static final String KEY = "hookline.element";

  private final String tag;
  private final @Nullable Control control;
  private DomElement node;
  private @Nullable ShadowRoot shadowRoot;
  private @Nullable CustomControl custom;
  private @Nullable Map<String, Object> properties;

  private LiveElement(DomElement node) {
    super(Page.of(node));
    this.node = node;
    tag = node.getNodeName();
    control =
        switch (tag) {
          case "input", "textarea", "select", "option", "button" -> new Control(this);
          default -> null;
        };
  }

  /** The one such object of this node. */
  public static LiveElement of(DomElement node) {
    LiveElement element = (LiveElement) node.getUserData(KEY);
    if (element == null) {
      element = new LiveElement(node);
      node.setUserData(KEY, element, null);
    }
    return element;
  }

  /** The node's shadow root, found without making anything. */
  public static @Nullable ShadowRoot shadowRootOf(@Nullable DomNode node) {
    return node != null && node.getUserData(KEY) instanceof LiveElement element
        ? element.shadowRoot
        : null;
  }

  public DomElement node() {
    return node;
  }

  /** Follows HtmlUnit to another node, and tells whether it is another. */
  boolean moveTo(DomElement replacement) {
    node = replacement;
    return replacement.setUserData(KEY, this, null) == null;
  }

  @Override
  public String tag() {
    return tag;
  }

  public boolean is(String name) {
    return tag.equals(name);
  }

  /** Whether this is an input of that type. */
  public boolean is(InputType type) {
    return is("input") && inputType() == type;
  }

  /** What the {@code type} attribute means on an input. */
  public InputType inputType() {
    return InputType.of(attribute("type"));
  }

  @Override
  public @Nullable String attribute(String name) {
    DomAttr attribute = node.hasAttributes() ? node.getAttributeNode(name) : null;
    return attribute == null ? null : attribute.getValue();
  }

  /** The attribute's value, or the empty string if it is absent. */
  public String attributeOrEmpty(String name) {
    return Objects.requireNonNullElse(attribute(name), "");
  }

  /** Whether the attribute is this keyword, in any case. */
  public boolean attributeIs(String name, String keyword) {
    return keyword.equalsIgnoreCase(attribute(name));
  }

  /** The attribute as a whole number, or {@code fallback} if it is none. */
  public int intAttribute(String name, int fallback) {
    String value = attribute(name);
    try {
      return value == null ? fallback : Integer.parseInt(value.strip());
    } catch (NumberFormatException notANumber) {
      return fallback;
    }
  }

  public boolean has(String attribute) {
    return attribute(attribute) != null;
  }

  @Override
  public @Nullable Object property(String name) {
    if (control != null && name.equals("value")) {
      return control.value();
    }
    if (control != null && name.equals("checked")) {
      return control.isChecked();
    }
    if (custom != null && name.equals("value")) {
      return custom.value().text();
    }
    return properties == null ? null : properties.get(name);
  }

  /** Tells whether there is a change to report. */
  boolean setProperty(String name, @Nullable Object value) {
    if (control != null && name.equals("value")) {
      return control.setValue(value == null ? null : value.toString());
    }
    if (control != null && name.equals("checked")) {
      return control.setChecked(value == null ? null : value.equals(true));
    }
    if (properties == null) {
      properties = new LinkedHashMap<>();
    }
    if (value == null) {
      properties.remove(name);
    } else {
      properties.put(name, value);
    }
    return true;
  }

  /** The properties that were set, apart from a control's live state. */
  public Map<String, Object> properties() {
    return properties == null ? Map.of() : Collections.unmodifiableMap(properties);
  }

  /** Whether this is an input, text area, select, option or button. */
  public boolean isControl() {
    return control != null;
  }

  /** The live state of an element that {@link #isControl}. */
  public Control control() {
    if (control == null) {
      throw new IllegalStateException(this + " is not a form control.");
    }
    return control;
  }

  /** The live state of a form-associated component's element; null for any other. */
  public @Nullable CustomControl custom() {
    return custom;
  }

  /** Whether it {@link #isControl} or is form-associated. */
  public boolean isAnyControl() {
    return control != null || custom != null;
  }

  @Override
  public CustomControl associate() {
    if (custom == null) {
      custom = new CustomControl(this);
      page().changed();
      custom.tellObserver();
    }
    return custom;
  }

  public @Nullable ShadowRoot shadowRoot() {
    return shadowRoot;
  }

  ShadowRoot attachShadow(boolean delegatesFocus) {
    if (shadowRoot != null) {
      throw new IllegalStateException(this + " already has a shadow root.");
    }
    shadowRoot = new ShadowRoot(this, delegatesFocus);
    return shadowRoot;
  }

  /** The parent element within this element's own tree. */
  public @Nullable LiveElement parent() {
    return node.getParentNode() instanceof DomElement parent ? of(parent) : null;
  }

  /** The nearest ancestor with this tag, within this element's own tree. */
  public @Nullable LiveElement ancestor(String tag) {
    LiveElement ancestor = parent();
    while (ancestor != null && !ancestor.is(tag)) {
      ancestor = ancestor.parent();
    }
    return ancestor;
  }

  /** The first child with this tag. */
  public @Nullable LiveElement child(String tag) {
    for (DomElement child : node.getChildElements()) {
      if (child.getNodeName().equals(tag)) {
        return of(child);
      }
    }
    return null;
  }

  /**
   * Whether this is the first {@code tag} in a {@code parentTag}, as a summary or legend must be.
   */
  public boolean isFirst(String tag, String parentTag) {
    LiveElement parent = is(tag) ? parent() : null;
    return parent != null && parent.is(parentTag) && equals(parent.child(tag));
  }

  @Override
  public String text() {
    return node.getTextContent();
  }

  @Override
  public List<FormFile> files() {
    return control == null ? List.of() : control.files();
  }

  @Override
  public FormData formData() {
    return FormEntries.of(this, null);
  }

  @Override
  public void showModal() {
    page().focus().dialogs().showModal(this);
  }

  @Override
  public void close() {
    page().focus().dialogs().close(this, null);
  }

  @Override
  public void focus() {
    page().focus().request(this);
  }

  @Override
  public void blur() {
    page().focus().release(this);
  }

  /** A short start tag, for messages. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("<").append(tag);
    for (String name : List.of("id", "type", "name")) {
      if (has(name)) {
        text.append(' ').append(name).append("=\"").append(attribute(name)).append('"');
      }
    }
    return text.append('>').toString();
  }
}

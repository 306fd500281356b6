package dev.hookline.test.dom.internal.tree;

import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.Handle;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.htmlunit.html.DomAttr;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.htmlunit.html.HtmlElement;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/** An element: its attributes, its properties and its place in the tree. */
public final class TreeElement extends TreeNode {
  private final String tag;
  private final boolean isControl;
  private @Nullable ShadowRoot shadowRoot;
  private @Nullable Map<String, Object> properties;
  private @Nullable Handle handle;
  private @Nullable Object controlState;
  private @Nullable Association association;
  private @Nullable Object style;
  private @Nullable TreeElement lastSeenParent;
  private @Nullable TreeElement lastSeenNext;

  TreeElement(Tree tree, DomElement node) {
    super(tree, node);
    tag = node.getNodeName();
    isControl =
        switch (tag) {
          case "input", "textarea", "select", "option", "button" -> true;
          default -> false;
        };
  }

  static TreeElement of(DomElement node) {
    return (TreeElement) TreeNode.of(node);
  }

  /** The node's shadow root, found without making anything. */
  static @Nullable ShadowRoot shadowRootOf(@Nullable DomNode node) {
    return node != null
            && stored(node) instanceof TreeElement element
            && node.isSameNode(element.node())
        ? element.shadowRoot
        : null;
  }

  /** HtmlUnit's node. Outside this package, it is only for handing to a test. */
  public DomElement node() {
    return (DomElement) domNode();
  }

  /** The object that components see, which also carries the listeners. */
  public Handle handle() {
    if (handle == null) {
      handle = tree().createHandle(this);
    }
    return handle;
  }

  /** Null if nothing has needed one yet, in which case the element has no listener. */
  public @Nullable Handle handleIfAny() {
    return handle;
  }

  /** The component whose element this is, if any. */
  public @Nullable ComponentFiber component() {
    return handle == null ? null : handle.component();
  }

  public boolean isSvg() {
    return is("svg") || !(node() instanceof HtmlElement);
  }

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

  public @Nullable String attribute(String name) {
    DomAttr attribute = node().hasAttributes() ? node().getAttributeNode(name) : null;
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

  public boolean hasAttributes() {
    return node().hasAttributes();
  }

  /** The attributes, in order. */
  public Map<String, String> attributes() {
    return TreeReader.attributesOf(node());
  }

  /** Passes on each attribute's name and value, without copying them. */
  public void forEachAttribute(BiConsumer<String, String> action) {
    if (node().hasAttributes()) {
      for (DomAttr attribute : node().getAttributesMap().values()) {
        action.accept(attribute.getName(), attribute.getValue());
      }
    }
  }

  void setProperty(String name, @Nullable Object value) {
    if (properties == null) {
      properties = new LinkedHashMap<>();
    }
    if (value == null) {
      properties.remove(name);
    } else {
      properties.put(name, value);
    }
  }

  /** The properties that were set, apart from a control's value and checkedness. */
  public Map<String, Object> properties() {
    return properties == null ? Map.of() : Collections.unmodifiableMap(properties);
  }

  /** Whether this is an input, text area, select, option or button. */
  public boolean isControl() {
    return isControl;
  }

  /** The state that the forms package keeps for a built-in control, made on first use. */
  public Object controlState(Function<TreeElement, Object> create) {
    if (controlState == null) {
      controlState = create.apply(this);
    }
    return controlState;
  }

  /** What the style package has worked out for this element, if anything. */
  public @Nullable Object style() {
    return style;
  }

  public void setStyle(@Nullable Object style) {
    this.style = style;
  }

  /** What makes a component's element form-associated; null for any other element. */
  public @Nullable Association association() {
    return association;
  }

  void associate(Association given) {
    association = given;
  }

  /** Whether it {@link #isControl} or is form-associated. */
  public boolean isAnyControl() {
    return isControl || association != null;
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
  public @Nullable TreeElement parent() {
    if (!(node().getParentNode() instanceof DomElement parent)) {
      return null;
    }
    if (lastSeenParent == null || !lastSeenParent.standsFor(parent)) {
      lastSeenParent = of(parent);
    }
    return lastSeenParent;
  }

  public @Nullable TreeElement previousElement() {
    DomElement previous = node().getPreviousElementSibling();
    return previous == null ? null : of(previous);
  }

  public @Nullable TreeElement nextElement() {
    DomElement next = elementFrom(node().getNextSibling());
    return next == null ? null : asNext(next);
  }

  /** The object of the element that follows this one. */
  TreeElement asNext(DomElement next) {
    if (lastSeenNext == null || !lastSeenNext.standsFor(next)) {
      lastSeenNext = of(next);
    }
    return lastSeenNext;
  }

  @Override
  void forgetLinks() {
    super.forgetLinks();
    lastSeenParent = null;
    lastSeenNext = null;
  }

  /** Whether this is the page's {@code <html>}. */
  public boolean isDocumentElement() {
    return node().getParentNode() instanceof HtmlPage;
  }

  /** Whether it holds neither an element nor any text. */
  public boolean isEmpty() {
    for (DomNode child : node().getChildren()) {
      if (child instanceof DomElement
          || (child instanceof DomText text && !text.getData().isEmpty())) {
        return false;
      }
    }
    return true;
  }

  /** This element, or the outermost host whose shadow root hides it from {@code viewer}. */
  public TreeElement seenFrom(TreeNode viewer) {
    if (!(root() instanceof ShadowRoot)) {
      return this;
    }
    Set<TreeNode> open = new HashSet<>();
    for (TreeNode tree = viewer.root();
        tree instanceof ShadowRoot shadow;
        tree = shadow.host().root()) {
      open.add(shadow);
    }
    TreeElement seen = this;
    while (seen.root() instanceof ShadowRoot shadow && !open.contains(shadow)) {
      seen = shadow.host();
    }
    return seen;
  }

  /** The nearest ancestor with this tag, within this element's own tree. */
  public @Nullable TreeElement ancestor(String tag) {
    TreeElement ancestor = parent();
    while (ancestor != null && !ancestor.is(tag)) {
      ancestor = ancestor.parent();
    }
    return ancestor;
  }

  /** The first child with this tag. */
  public @Nullable TreeElement child(String tag) {
    for (DomElement child : node().getChildElements()) {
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
    TreeElement parent = is(tag) ? parent() : null;
    return parent != null && parent.is(parentTag) && equals(parent.child(tag));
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

package dev.hookline.test.dom.internal.page;

import dev.hookline.internal.dom.Dom;
import dev.hookline.test.dom.internal.style.cascade.Sheets;
import java.util.LinkedHashMap;
import java.util.function.Consumer;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.htmlunit.html.HtmlBody;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/**
 * A document that one thread at a time reads and changes. As a {@link Dom} it takes any {@link
 * DomNode} or {@link LiveElement} for a node.
 */
public final class Page implements Dom {
  private static final String KEY = "hookline.page";
  private static final String SVG = "http://www.w3.org/2000/svg";

  private final HtmlPage html = BlankPage.create();
  private final Events events;
  private final Focus focus = new Focus(this);
  private final Styles styles = new Styles(this);
  private final OutsideChanges outside = new OutsideChanges(this);
  private final FormWatch formWatch = new FormWatch();
  private final Findings findings = new Findings();
  private @Nullable PageObserver observer;

  /**
   * Makes an empty page.
   *
   * @param onError is given whatever a listener throws
   * @param settle runs after each event that the user causes; see {@link Events#asUser}
   */
  public Page(Consumer<Throwable> onError, Runnable settle) {
    events = new Events(this, onError, settle);
    html.setUserData(KEY, this, null);
  }

  /** The page that made this node. */
  static Page of(DomNode node) {
    return (Page) node.getPage().getUserData(KEY);
  }

  /** HtmlUnit's node for what a {@link Dom} method takes or returns. */
  public static DomNode node(Object node) {
    return node instanceof LiveElement element ? element.node() : (DomNode) node;
  }

  public HtmlPage html() {
    return html;
  }

  public LiveElement body() {
    // Not getBody(), whose return type differs between versions of HtmlUnit.
    for (DomElement child : html.getDocumentElement().getChildElements()) {
      if (child instanceof HtmlBody) {
        return LiveElement.of(child);
      }
    }
    throw new IllegalStateException("The page's <body> has been removed.");
  }

  public Events events() {
    return events;
  }

  public OutsideChanges outside() {
    return outside;
  }

  public Focus focus() {
    return focus;
  }

  public Styles styles() {
    return styles;
  }

  public Findings findings() {
    return findings;
  }

  /** Follows each change to the tree, an attribute or the styles, though not to other text. */
  void changed() {
    findings.forgetAll();
    styles.forget();
    formWatch.pageChanged();
  }

  FormWatch formWatch() {
    return formWatch;
  }

  /** To be called while a node that comes, goes or changes is in its tree. */
  private static void touchSheets(DomNode node) {
    DomNode root = Trees.root(node);
    if (!(root instanceof DomElement)) {
      Sheets.changing(root, node);
    }
  }

  /** Sets the page's one observer, or removes it for null. */
  public void observe(@Nullable PageObserver observer) {
    this.observer = observer;
  }

  /** The observer, if there is one and it should hear about this node. */
  @Nullable PageObserver observerOf(DomNode node) {
    return observer != null && Trees.isConnected(node) ? observer : null;
  }

  @Override
  public Object createElement(String tag, boolean svg) {
    DomElement element = svg ? createSvg(tag) : html.createElement(tag);
    // An input's node changes with its type, so callers get something that lasts.
    return element instanceof HtmlInput ? LiveElement.of(element) : element;
  }

  /** The page's own method makes {@code <svg>} an HTML element, which would spoil "viewBox". */
  private DomElement createSvg(String tag) {
    DomElement element =
        html.getWebClient()
            .getPageCreator()
            .getHtmlParser()
            .getSvgFactory()
            .createElementNS(html, SVG, tag, null);
    // The factory of older versions puts "linearGradient" in lower case.
    return element.getNodeName().equals(tag)
        ? element
        : new DomElement(SVG, tag, html, new LinkedHashMap<>());
  }

  @Override
  public Object createText(String text) {
    return new DomText(html, text);
  }

  @Override
  public void setText(Object node, String text) {
    DomText target = (DomText) node;
    boolean wasEmpty = target.getData().isEmpty();
    target.setData(text);
    if (Sheets.isStyle(target.getParentNode())) {
      touchSheets(target);
      changed();
    } else if (wasEmpty != text.isEmpty()) {
      changed(); // For :empty.
    }
    PageObserver watcher = observerOf(target);
    if (watcher != null) {
      watcher.textChanged(target);
    }
  }

  @Override
  public void setAttribute(Object element, String name, @Nullable String value) {
    DomElement target = (DomElement) node(element);
    if (target instanceof HtmlInput input && name.equalsIgnoreCase("type")) {
      target = retype(input, value);
    } else if (value == null) {
      target.removeAttribute(name);
    } else {
      target.setAttribute(name, value);
    }
    changed();
    if (Sheets.isStyle(target)) {
      touchSheets(target);
    } else if (target instanceof HtmlInput) {
      LiveElement.of(target).control().mirror();
    }
    PageObserver watcher = observerOf(target);
    if (watcher != null) {
      watcher.attributeChanged(LiveElement.of(target), name, value);
    }
  }

  /** HtmlUnit has a class for each type of input, and swaps the node to change it. */
  private DomElement retype(HtmlInput old, @Nullable String type) {
    LiveElement element = LiveElement.of(old);
    String value = element.attribute("value");
    HtmlInput input = old.changeType(InputType.of(type).keyword(), true);
    // On the way it may make up a value attribute, or spell the type otherwise.
    writeQuietly(input, "value", value);
    writeQuietly(input, "type", type);
    if (element.moveTo(input)) {
      PageObserver watcher = observerOf(input);
      if (watcher != null) {
        watcher.replaced(old, element);
      }
    }
    return input;
  }

  private static void writeQuietly(HtmlInput input, String name, @Nullable String value) {
    if (value == null) {
      input.removeAttribute(name);
    } else {
      input.getAttributeNode(name).setValue(value);
    }
  }

  @Override
  public void setProperty(Object element, String name, @Nullable Object value) {
    LiveElement target = handle(element);
    if (target.setProperty(name, value)) {
      PageObserver watcher = observerOf(target.node());
      if (watcher != null) {
        watcher.propertyChanged(target, name, target.property(name));
      }
    }
  }

  @Override
  public void insert(Object parent, Object child, @Nullable Object previous) {
    DomNode container = node(parent);
    DomNode inserted = node(child);
    touchSheets(inserted);
    DomNode next = previous == null ? container.getFirstChild() : node(previous).getNextSibling();
    if (next == null) {
      container.appendChild(inserted);
    } else {
      next.insertBefore(inserted);
    }
    touchSheets(inserted);
    changed();
    PageObserver watcher = observerOf(inserted);
    if (watcher != null) {
      watcher.inserted(inserted);
    }
  }

  @Override
  public void remove(Object node) {
    DomNode removed = node(node);
    if (removed.getParentNode() == null) {
      return;
    }
    PageObserver watcher = observerOf(removed);
    touchSheets(removed);
    removed.remove();
    changed();
    focus.dropIfDetached();
    if (watcher != null) {
      watcher.removed(removed);
    }
  }

  @Override
  public ShadowRoot attachShadow(Object host, boolean delegatesFocus) {
    LiveElement element = handle(host);
    ShadowRoot root = element.attachShadow(delegatesFocus);
    changed();
    PageObserver watcher = observerOf(element.node());
    if (watcher != null) {
      watcher.shadowAttached(root);
    }
    return root;
  }

  @Override
  public void watchEdits(Object element, @Nullable Runnable edited) {
    LiveElement target = handle(element);
    if (target.isControl()) {
      target.control().watch(edited);
    }
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public boolean isChildOf(Object node, Object parent) {
    return node(parent).isSameNode(node(node).getParentNode());
  }

  @Override
  public void watchOutside(Runnable changed) {
    outside.watch(changed);
  }

  @Override
  public LiveElement handle(Object element) {
    return element instanceof LiveElement live ? live : LiveElement.of((DomElement) element);
  }
}

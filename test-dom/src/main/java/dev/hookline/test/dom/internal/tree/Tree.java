package dev.hookline.test.dom.internal.tree;

import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.Dom;
import dev.hookline.internal.dom.Handle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.html.HtmlRadioButtonInput;
import org.htmlunit.html.HtmlTemplate;
import org.jspecify.annotations.Nullable;

/**
 * A document's nodes, and the only code that changes them. Nodes are opaque objects, as for a
 * {@link Dom}: a method takes what the {@code create} methods return, or a {@link TreeNode}. So a
 * node that nobody looks at costs no more than HtmlUnit's own.
 */
public final class Tree {
  private static final String SVG = "http://www.w3.org/2000/svg";

  private final TreeListener listener;
  private final Function<TreeElement, Handle> handles;
  private final NodeWatch watch = new NodeWatch();
  private final HtmlPage html = BlankPage.create(watch);
  private final TreeNode document = new TreeNode(this, html).bindTo(html);
  private final QueryCache cache = new QueryCache();
  private @Nullable Map<DomNode, TreeNode> clones;
  private boolean sheetsWereRead;
  private boolean hasControls;
  private boolean hasShadows;
  private boolean doubted;

  /** That of the markup from which the kept results come, if it has been taken. */
  private @Nullable Long knownDigest;

  /** Makes an empty document, whose elements get their handles from {@code handles}. */
  public Tree(TreeListener listener, Function<TreeElement, Handle> handles) {
    this.listener = listener;
    this.handles = handles;
  }

  public TreeListener listener() {
    return listener;
  }

  Handle createHandle(TreeElement element) {
    return handles.apply(element);
  }

  Map<DomNode, TreeNode> clones() {
    if (clones == null) {
      clones = new HashMap<>();
    }
    return clones;
  }

  /** HtmlUnit's page. Outside this package, it is only for handing to a test. */
  public HtmlPage html() {
    return html;
  }

  public NodeWatch watch() {
    return watch;
  }

  public QueryCache cache() {
    checkMarkup();
    return cache;
  }

  public TreeNode document() {
    return document;
  }

  public TreeElement documentElement() {
    return TreeElement.of(html.getDocumentElement());
  }

  public TreeElement head() {
    return section("head");
  }

  public TreeElement body() {
    // Not getBody(), whose return type differs between versions of HtmlUnit.
    return section("body");
  }

  private TreeElement section(String tag) {
    TreeElement section = documentElement().child(tag);
    if (section == null) {
      throw new IllegalStateException("The page's <" + tag + "> has been removed.");
    }
    return section;
  }

  /** The {@link TreeNode} of an opaque node. */
  public static TreeNode node(Object node) {
    return node instanceof TreeNode known ? known : TreeNode.of(unwrap(node));
  }

  /** The {@link TreeElement} of an opaque element. */
  public static TreeElement element(Object element) {
    return (TreeElement) node(element);
  }

  static DomNode unwrap(Object node) {
    // The caller may hold the node that an input had before its type changed.
    Object current = node instanceof HtmlInput input ? TreeNode.stored(input) : node;
    return current instanceof TreeNode known ? known.domNode() : (DomNode) node;
  }

  public static boolean isConnected(Object node) {
    return TreeNode.isConnected(unwrap(node));
  }

  /** Whether {@code inner} is this node or lies below it, through shadow roots. */
  public static boolean holds(Object node, TreeNode inner) {
    return TreeNode.contains(unwrap(node), inner);
  }

  public static boolean isChildOf(Object node, Object parent) {
    return unwrap(parent).isSameNode(unwrap(node).getParentNode());
  }

  public static @Nullable Object parentOf(Object node) {
    return unwrap(node).getParentNode();
  }

  public static @Nullable Object previousSibling(Object node) {
    return unwrap(node).getPreviousSibling();
  }

  /** Where a parser puts an element's children: in it, or in a template's inert content. */
  public static Object contentOf(Object element) {
    return unwrap(element) instanceof HtmlTemplate template ? template.getContent() : element;
  }

  /** Whether this tree has ever made an input, text area, select or shadow root. */
  public boolean hasControlsOrShadows() {
    return hasControls || hasShadows;
  }

  /** The document, and then the shadow roots that are in it. */
  public List<TreeNode> roots() {
    List<TreeNode> roots = new ArrayList<>(List.of(document));
    for (int i = 0; hasShadows && i < roots.size(); i++) {
      for (DomElement element : roots.get(i).domNode().getDomElementDescendants()) {
        ShadowRoot shadow = TreeElement.shadowRootOf(element);
        if (shadow != null) {
          roots.add(shadow);
        }
      }
    }
    return roots;
  }

  /**
   * The elements under a root that decide which style sheets it has. From now on, the listener
   * hears when they change.
   */
  public List<TreeElement> sheetElements(TreeNode root) {
    sheetsWereRead = true;
    List<TreeElement> found = new ArrayList<>();
    for (DomElement element : root.domNode().getDomElementDescendants()) {
      if (decidesSheets(element)) {
        found.add(TreeElement.of(element));
      }
    }
    return found;
  }

  public Object createElement(String tag, boolean svg) {
    DomElement element = svg ? createSvg(tag) : html.createElement(tag);
    hasControls |= ControlCopy.isKeptBy(element);
    return element;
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

  public Object createText(String text) {
    return new DomText(html, text);
  }

  public void setText(Object node, String text) {
    DomText target = (DomText) unwrap(node);
    boolean wasEmpty = target.getData().isEmpty();
    watch.noteOwnWrite();
    target.setData(text);
    cache.noteEdit();
    if (isStyle(target.getParentNode())) {
      touchSheets(target);
      markupChanged();
    } else if (wasEmpty != text.isEmpty()) {
      markupChanged(); // The :empty selector depends on this.
    }
    listener.textChanged(target);
  }

  /** Sets an attribute, or removes it for null. */
  public void setAttribute(Object element, String name, @Nullable String value) {
    listener.attributeWillChange(element, name, value);
    DomElement target = (DomElement) unwrap(element);
    watch.noteOwnWrite();
    if (target instanceof HtmlInput input && name.equalsIgnoreCase("type")) {
      watch.ignoring(() -> retype(input, value));
    } else if (value == null) {
      target.removeAttribute(name);
    } else {
      target.setAttribute(name, value);
    }
    if (unwrap(element) instanceof HtmlRadioButtonInput radio
        && radio.isChecked()
        && !radio.isAttachedToPage()) {
      // HtmlUnit searches the whole form for each checked radio button that joins it. The node's
      // state is only a copy, which is written when a test asks for the node.
      radio.setChecked(false);
    }
    markupChanged();
    if (decidesSheets(target)) {
      touchSheets(target);
    }
    listener.attributeChanged(element, name, value);
  }

  /** HtmlUnit has a class for each type of input, and swaps the node to change it. */
  private static void retype(HtmlInput old, @Nullable String type) {
    TreeElement element = TreeElement.of(old);
    String value = element.attribute("value");
    HtmlInput input = old.changeType(InputType.of(type).keyword(), true);
    // On the way it may make up a value attribute, or spell the type otherwise.
    writeQuietly(input, "value", value);
    writeQuietly(input, "type", type);
    element.bindTo(input);
  }

  private static void writeQuietly(HtmlInput input, String name, @Nullable String value) {
    if (value == null) {
      input.removeAttribute(name);
    } else {
      input.getAttributeNode(name).setValue(value);
    }
  }

  /** Stores a property, or removes it for null. */
  public void setProperty(TreeElement element, String name, @Nullable Object value) {
    element.setProperty(name, value);
    cache.noteEdit();
    listener.propertyChanged(element, name, value);
  }

  /** Puts {@code child} right after {@code previous}, or first for null. */
  public void insert(Object parent, Object child, @Nullable Object previous) {
    DomNode container = unwrap(parent);
    DomNode inserted = unwrap(child);
    if (inserted.getParentNode() != null) {
      listener.willMove(inserted, inserted.getParentNode());
      TreeNode.forgetLinksAt(inserted);
    }
    touchSheets(inserted);
    DomNode next = previous == null ? container.getFirstChild() : unwrap(previous).getNextSibling();
    watch.pause();
    try {
      if (next == null) {
        container.appendChild(inserted);
      } else {
        next.insertBefore(inserted);
      }
    } finally {
      watch.resume();
    }
    if (next != null) {
      TreeNode.forgetLinksAt(inserted);
    }
    touchSheets(inserted);
    markupChanged();
    listener.inserted(inserted);
  }

  /** Takes a subtree out of its parent, if it has one. */
  public void remove(Object node) {
    DomNode removed = unwrap(node);
    DomNode parent = removed.getParentNode();
    if (parent == null) {
      return;
    }
    listener.willRemove(removed);
    touchSheets(removed);
    TreeNode.forgetLinksAt(removed);
    watch.pause();
    try {
      removed.remove();
    } finally {
      watch.resume();
    }
    markupChanged();
    listener.removed(removed, parent);
  }

  public ShadowRoot attachShadow(Object host, boolean delegatesFocus) {
    ShadowRoot root = element(host).attachShadow(delegatesFocus);
    hasShadows = true;
    markupChanged();
    listener.shadowAttached(root);
    return root;
  }

  /** Makes an element count as a form control. */
  public void associate(TreeElement element, Association association) {
    element.associate(association);
    markupChanged();
  }

  /** Lets HtmlUnit's own {@code :focus} and {@code getFocusedElement()} see the focus. */
  public void showFocus(@Nullable TreeElement element) {
    html.setElementWithFocus(element == null ? null : element.node());
  }

  /** Drops all that was worked out from the markup, here and in the listener. */
  public void markupChanged() {
    knownDigest = null;
    cache.forgetAll();
    listener.markupChanged();
  }

  /** A test may have written to the nodes. Finding out can wait until something is looked up. */
  public void doubtMarkup() {
    doubted = true;
    noteEdit(); // The digest leaves text out.
  }

  /** Call this after a change to text, a property or a control's state. */
  public void noteEdit() {
    cache.noteEdit();
  }

  /** Call this before using anything that was worked out from the markup. */
  public void checkMarkup() {
    if (!doubted) {
      return;
    }
    doubted = false;
    // The digest does not reach into shadow roots.
    Long digest = hasShadows ? null : MarkupDigest.of(document().domNode());
    if (digest == null || !digest.equals(knownDigest)) {
      markupChanged();
      listener.allSheetsChanged();
    }
    knownDigest = digest;
  }

  /** Call this while the node that comes, goes or changes is in its tree. */
  private void touchSheets(DomNode node) {
    if (sheetsWereRead) {
      DomNode root = TreeNode.rootOf(node);
      if (!(root instanceof DomElement) && (isStyle(node.getParentNode()) || holdsSheets(node))) {
        listener.sheetsChanged(TreeNode.of(root));
      }
    }
  }

  private static boolean isStyle(@Nullable DomNode node) {
    return node instanceof DomElement && node.getNodeName().equals("style");
  }

  private static boolean decidesSheets(DomNode node) {
    return switch (node.getNodeName()) {
      case "style", "link", "base", "meta" -> true;
      default -> false;
    };
  }

  private static boolean holdsSheets(DomNode node) {
    for (DomNode child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (holdsSheets(child)) {
        return true;
      }
    }
    return decidesSheets(node);
  }
}

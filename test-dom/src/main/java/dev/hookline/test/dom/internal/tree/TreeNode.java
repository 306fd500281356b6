package dev.hookline.test.dom.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/**
 * A node of the trees as they were built, in which a shadow root hangs off its host. There is one
 * such object for each of HtmlUnit's nodes, made when first needed.
 *
 * <p>The nodes hold the links, since a test may change them. Finding a node's object is a look-up
 * in a map, which would be most of a walk's time. So each object remembers the neighbours that it
 * last saw, and uses one again if it still stands for the node that is there.
 */
public sealed class TreeNode permits TreeElement, TreeText, ShadowRoot {
  private static final String KEY = "hookline.node";

  private final Tree tree;
  private DomNode node;
  private @Nullable TreeElement lastSeenFirst;

  TreeNode(Tree tree, DomNode node) {
    this.tree = tree;
    this.node = node;
  }

  static TreeNode of(DomNode node) {
    TreeNode stored = stored(node);
    if (stored == null) {
      return create(node).bindTo(node);
    }
    // A node made by cloneNode() shares its user data with the original.
    return node.isSameNode(stored.node)
        ? stored
        : stored.tree.clones().computeIfAbsent(node, TreeNode::create);
  }

  /** What the node's user data holds, found without making anything. */
  static @Nullable TreeNode stored(DomNode node) {
    return (TreeNode) node.getUserData(KEY);
  }

  private static TreeNode create(DomNode node) {
    Tree tree = Objects.requireNonNull(stored(node.getPage())).tree;
    if (node instanceof DomElement element) {
      return new TreeElement(tree, element);
    }
    return node instanceof DomText text ? new TreeText(tree, text) : new TreeNode(tree, node);
  }

  /** Makes this the object of that node. An input gets another node when its type changes. */
  final TreeNode bindTo(DomNode next) {
    node = next;
    next.setUserData(KEY, this, null);
    return this;
  }

  final DomNode domNode() {
    return node;
  }

  public final Tree tree() {
    return tree;
  }

  public final @Nullable TreeNode parentNode() {
    return ofNullable(node.getParentNode());
  }

  public final @Nullable TreeNode previousSibling() {
    return ofNullable(node.getPreviousSibling());
  }

  public final @Nullable TreeNode lastChild() {
    return ofNullable(node.getLastChild());
  }

  /** The first child that is an element. */
  final @Nullable TreeElement firstElement() {
    DomElement first = elementFrom(node.getFirstChild());
    return first == null ? null : asFirst(first);
  }

  /** The object of the first child element. */
  final TreeElement asFirst(DomElement first) {
    if (lastSeenFirst == null || !lastSeenFirst.standsFor(first)) {
      lastSeenFirst = TreeElement.of(first);
    }
    return lastSeenFirst;
  }

  /** This node or the first of its later siblings that is an element. */
  static @Nullable DomElement elementFrom(@Nullable DomNode start) {
    DomNode node = start;
    while (node != null && !(node instanceof DomElement)) {
      node = node.getNextSibling();
    }
    return (DomElement) node;
  }

  /** Drops what is remembered where a node comes or goes, so that no removed node is kept alive. */
  static void forgetLinksAt(DomNode node) {
    if (node instanceof DomElement element) {
      DomNode before = element.getPreviousElementSibling();
      forgetLinksOf(before != null ? before : element.getParentNode());
      forgetLinksOf(element);
    }
  }

  private static void forgetLinksOf(DomNode node) {
    TreeNode stored = stored(node);
    if (stored != null) {
      stored.forgetLinks();
    }
  }

  void forgetLinks() {
    lastSeenFirst = null;
  }

  final boolean standsFor(DomNode other) {
    return node.isSameNode(other);
  }

  private static @Nullable TreeNode ofNullable(@Nullable DomNode node) {
    return node == null ? null : of(node);
  }

  /** The host, if this is a shadow root. */
  public @Nullable TreeElement host() {
    return null;
  }

  /** The parent, or a shadow root's host. */
  public final @Nullable TreeNode parentOrHost() {
    TreeElement host = host();
    return host != null ? host : parentNode();
  }

  /** The document, a shadow root, or the top of a detached subtree. */
  public final TreeNode root() {
    DomNode root = rootOf(node);
    return root.isSameNode(tree.html()) ? tree.document() : of(root);
  }

  static DomNode rootOf(DomNode node) {
    DomNode root = node;
    while (root.getParentNode() != null) {
      root = root.getParentNode();
    }
    return root;
  }

  /** Whether the node is in the page, through any number of shadow roots. */
  public final boolean isConnected() {
    return isConnected(node);
  }

  static boolean isConnected(DomNode node) {
    DomNode root = rootOf(node);
    return root instanceof ShadowRoot.Fragment shadow
        ? shadow.host().isConnected()
        : root instanceof HtmlPage;
  }

  /** Whether {@code other} is this node or lies below it, through shadow roots. */
  public final boolean contains(TreeNode other) {
    return contains(node, other);
  }

  static boolean contains(DomNode node, TreeNode other) {
    DomNode above = other.node;
    while (above != null && !above.isSameNode(node)) {
      above =
          above instanceof ShadowRoot.Fragment shadow
              ? shadow.host().node()
              : above.getParentNode();
    }
    return above != null;
  }

  /** The children that are elements or text. */
  public final List<TreeNode> children() {
    List<TreeNode> children = new ArrayList<>();
    for (DomNode child : node.getChildren()) {
      if (child instanceof DomElement || child instanceof DomText) {
        children.add(of(child));
      }
    }
    return children;
  }

  public final List<TreeElement> childElements() {
    List<TreeElement> children = new ArrayList<>();
    for (DomNode child : node.getChildren()) {
      if (child instanceof DomElement element) {
        children.add(TreeElement.of(element));
      }
    }
    return children;
  }

  /** The elements below this node, within its own tree, that pass a test. */
  public final List<TreeElement> descendants(Predicate<TreeElement> test) {
    List<TreeElement> found = new ArrayList<>();
    for (DomElement descendant : node.getDomElementDescendants()) {
      TreeElement element = TreeElement.of(descendant);
      if (test.test(element)) {
        found.add(element);
      }
    }
    return found;
  }

  /** The text of this node and of all below it. */
  public final String text() {
    return node.getTextContent();
  }
}

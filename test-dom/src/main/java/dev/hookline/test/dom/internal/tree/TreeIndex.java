package dev.hookline.test.dom.internal.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Look-ups within one tree (the document or a shadow root), kept until the page changes. */
public final class TreeIndex {
  private static final QueryCache.Key<TreeIndex> OF_ROOT = new QueryCache.Key<>();

  private final Map<String, TreeElement> ids = new HashMap<>();
  private final Map<String, TreeElement> slots = new HashMap<>();
  private final Map<String, TreeElement> owners = new HashMap<>();
  private final List<TreeElement> controls = new ArrayList<>();
  private final List<TreeElement> labels = new ArrayList<>();

  private TreeIndex(TreeNode root) {
    addChildrenOf(root);
  }

  /** The index of the tree that holds this element. */
  public static TreeIndex of(TreeElement element) {
    return ofRoot(element.root());
  }

  public static TreeIndex ofRoot(TreeNode root) {
    return root.tree().cache().get(OF_ROOT, root, () -> new TreeIndex(root));
  }

  private void addChildrenOf(TreeNode parent) {
    for (TreeElement child = parent.firstElement(); child != null; child = child.nextElement()) {
      add(child);
      addChildrenOf(child);
    }
  }

  private void add(TreeElement element) {
    String id = element.attributeOrEmpty("id");
    if (!id.isEmpty()) {
      ids.putIfAbsent(id, element);
    }
    for (String owned : Whitespace.tokens(element.attribute("aria-owns"))) {
      owners.putIfAbsent(owned, element);
    }
    if (element.is("slot")) {
      slots.putIfAbsent(element.attributeOrEmpty("name"), element);
    } else if (element.is("label")) {
      labels.add(element);
    } else if (element.isAnyControl() && !element.is("option")) {
      controls.add(element);
    }
  }

  /** The first element with this id. */
  public @Nullable TreeElement byId(String id) {
    return ids.get(id);
  }

  /** The element whose {@code aria-owns} adopts this one, unless that would make a cycle. */
  public @Nullable TreeElement ownerOf(TreeElement element) {
    TreeElement owner = owners.get(element.attributeOrEmpty("id"));
    return owner == null || element.contains(owner) ? null : owner;
  }

  /** The first slot with this name; the default slot's is empty. */
  @Nullable TreeElement slot(String name) {
    return slots.get(name);
  }

  /** The built-in and form-associated controls, in order, without options. */
  public List<TreeElement> controls() {
    return controls;
  }

  public List<TreeElement> labels() {
    return labels;
  }
}

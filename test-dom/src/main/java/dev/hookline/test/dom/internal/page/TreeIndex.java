package dev.hookline.test.dom.internal.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** Look-ups within one tree (the document or a shadow root), kept until the page changes. */
public final class TreeIndex {
  private record Tree(DomNode root) implements Findings.Key<TreeIndex> {}

  private final Map<String, LiveElement> ids = new HashMap<>();
  private final Map<String, LiveElement> slots = new HashMap<>();
  private final Map<String, LiveElement> owners = new HashMap<>();
  private final List<LiveElement> controls = new ArrayList<>();
  private final List<LiveElement> labels = new ArrayList<>();
  private @Nullable Map<LiveElement, List<LiveElement>> labelsByControl;

  private TreeIndex(DomNode root) {
    addChildrenOf(root);
  }

  /** The index of the tree that holds this element. */
  public static TreeIndex of(LiveElement element) {
    return ofRoot(Trees.root(element.node()), element.page());
  }

  static TreeIndex ofRoot(DomNode root, Page page) {
    return page.findings().get(new Tree(root), () -> new TreeIndex(root));
  }

  private void addChildrenOf(DomNode parent) {
    for (DomNode child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof DomElement element) {
        add(LiveElement.of(element));
        addChildrenOf(element);
      }
    }
  }

  private void add(LiveElement element) {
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
  public @Nullable LiveElement byId(String id) {
    return ids.get(id);
  }

  /** The element whose {@code aria-owns} adopts this one, unless that would make a cycle. */
  public @Nullable LiveElement ownerOf(LiveElement element) {
    LiveElement owner = owners.get(element.attributeOrEmpty("id"));
    return owner == null || Trees.contains(element.node(), owner.node()) ? null : owner;
  }

  /** The first slot with this name; the default slot's is empty. */
  @Nullable LiveElement slot(String name) {
    return slots.get(name);
  }

  List<LiveElement> controls() {
    return controls;
  }

  List<LiveElement> labelsOf(LiveElement control) {
    if (labelsByControl == null) {
      labelsByControl = new HashMap<>();
      for (LiveElement label : labels) {
        LiveElement labeled = Forms.labeledBy(label);
        if (labeled != null) {
          labelsByControl.computeIfAbsent(labeled, key -> new ArrayList<>()).add(label);
        }
      }
    }
    return labelsByControl.getOrDefault(control, List.of());
  }
}

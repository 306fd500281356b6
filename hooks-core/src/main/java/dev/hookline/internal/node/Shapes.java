package dev.hookline.internal.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Hashes of what a piece of source puts in its node on every render, whatever the data: the tag or
 * component, the attributes that name an element, and the code of its listeners.
 */
public final class Shapes {
  private Shapes() {}

  /** The shape of a node and, if it is a block, of all within it. */
  public static int of(NodeSpec node) {
    return node instanceof Block block ? block.shape() : own(node);
  }

  /** Equal for two nodes of which one can take over the other's element or state. */
  public static int kind(NodeSpec node) {
    if (node instanceof ComponentSpec component) {
      return component.type.hashCode();
    }
    if (node instanceof ElementSpec element) {
      return element.tag().hashCode();
    }
    return (node instanceof FragmentSpec ? FragmentSpec.class : node.getClass()).hashCode();
  }

  /** The shape of a node without its children. */
  public static int own(NodeSpec node) {
    int shape = kind(node);
    if (node instanceof BlockFragmentSpec fragment) {
      return 31 * shape + Objects.hashCode(fragment.site);
    }
    if (node instanceof TagSpec tag) {
      for (Binding binding : tag.bindings) {
        shape += of(binding);
      }
    }
    return shape;
  }

  /** Zero for a binding that may well differ from render to render. */
  public static int of(Binding binding) {
    Object value = binding.value();
    if (value == null) {
      return 0;
    }
    return switch (binding.kind()) {
      case ATTRIBUTE -> isNaming(binding.name()) ? value.hashCode() : 0;
      // Each lambda in the source has a class of its own.
      case LISTENER -> value.getClass().hashCode();
      case REF -> value.hashCode();
      case PROPERTY, LIVE -> 0;
    };
  }

  static int including(NodeSpec node, NodeSpec[] children) {
    workOutFromBelow(children);
    int shape = own(node);
    for (NodeSpec child : children) {
      shape = 31 * shape + of(child);
    }
    return shape;
  }

  /** Each block then finds its children's shapes ready, so a deep tree needs no deep stack. */
  private static void workOutFromBelow(NodeSpec[] nodes) {
    List<Block> unknown = new ArrayList<>();
    addUnknown(nodes, unknown);
    for (int i = 0; i < unknown.size(); i++) {
      Block block = unknown.get(i);
      addUnknown(
          block instanceof TagSpec tag ? tag.children : ((FragmentSpec) block).children, unknown);
    }
    for (int i = unknown.size() - 1; i >= 0; i--) {
      unknown.get(i).shape();
    }
  }

  private static void addUnknown(NodeSpec[] nodes, List<Block> unknown) {
    for (NodeSpec node : nodes) {
      if (node instanceof Block block && !block.hasShape()) {
        unknown.add(block);
      }
    }
  }

  private static boolean isNaming(Object attribute) {
    return attribute.equals("id") || attribute.equals("name") || attribute.equals("type");
  }
}

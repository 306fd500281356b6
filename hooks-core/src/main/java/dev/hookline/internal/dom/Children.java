package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Lint;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.LiveSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.PortalSpec;
import dev.hookline.internal.node.SuspenseSpec;
import dev.hookline.internal.node.TextSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Matches a fiber's children to new nodes: by key where there is one, or else by position. Where
 * positions may have shifted, {@link Alignment} supplies them.
 */
final class Children {
  private Children() {}

  static void reconcile(Fiber parent, NodeSpec[] nodes) {
    NodeSpec[] specs = UsedComponents.resolve(parent, nodes);
    Fiber[] old = parent.children();
    Lint lint = parent.root.lint();
    if (Alignment.isNeeded(parent, old, specs)) {
      int[] targets = Alignment.targets(old, specs);
      if (lint != null) {
        lint.matching(parent, specs, index -> targets[index]);
      }
      rearrange(parent, old, specs, 0, index -> targets[index]);
      return;
    }
    if (lint != null) {
      lint.matching(parent, specs, index -> index);
    }
    int same = 0;
    while (same < old.length && same < specs.length && matches(old[same], specs[same])) {
      ((Instance) old[same]).receive(specs[same]);
      same++;
    }
    if (same < old.length || same < specs.length) {
      rearrange(parent, old, specs, same, index -> index);
    }
  }

  /** The same for one child, with no array to make while it stays. */
  static void reconcile(Fiber parent, NodeSpec node) {
    NodeSpec spec = UsedComponents.resolve(parent, node);
    Fiber[] old = parent.children();
    if (old.length == 1 && matches(old[0], spec)) {
      ((Instance) old[0]).receive(spec);
    } else {
      rearrange(parent, old, new NodeSpec[] {spec}, 0, index -> index);
    }
  }

  private static boolean matches(Fiber fiber, NodeSpec spec) {
    Instance instance = (Instance) fiber;
    return Objects.equals(instance.spec().key, spec.key) && instance.accepts(spec);
  }

  /**
   * Handles everything from {@code start}, the first child that did not stay as it was.
   *
   * @param target gives the new position of an old child that has no key
   */
  private static void rearrange(
      Fiber parent, Fiber[] old, NodeSpec[] specs, int start, IntUnaryOperator target) {
    Map<Object, Integer> positions = positionsByKey(parent, specs);
    Fiber[] next = new Fiber[specs.length];
    System.arraycopy(old, 0, next, 0, start);
    boolean reordered = false;
    int last = -1;
    for (int i = start; i < old.length; i++) {
      Object key = ((Instance) old[i]).spec().key;
      int to = key == null ? target.applyAsInt(i) : positions.getOrDefault(key, specs.length);
      if (to < specs.length && matches(old[i], specs[to])) {
        next[to] = old[i];
        reordered |= to < last;
        last = to;
      }
    }
    if (reordered) {
      Moves.markFewest(next, start);
      SharedSheets.of(parent).invalidate();
    }
    for (int i = start; i < specs.length; i++) {
      if (next[i] == null) {
        next[i] = create(parent, specs[i]);
        // A render may suspend on the server and not on the client, and useId must not tell.
        if (i < old.length
            && FragmentSpec.HOLE.equals(((Instance) old[i]).spec())
            && target.applyAsInt(i) == i) {
          next[i].takePlaceOf(old[i]);
        }
      } else {
        ((Instance) next[i]).receive(specs[i]);
      }
    }
    // Only now, when nothing can throw, does the tree change: no child is removed twice or lost.
    parent.setChildren(next);
    for (int i = start; i < old.length; i++) {
      if (old[i].index() >= next.length || next[old[i].index()] != old[i]) {
        parent.remove(old[i]);
      }
    }
  }

  private static Map<Object, Integer> positionsByKey(Fiber parent, NodeSpec[] specs) {
    @Nullable Map<Object, Integer> positions = null;
    for (int i = 0; i < specs.length; i++) {
      Object key = specs[i].key;
      if (key == null) {
        continue;
      }
      if (positions == null) {
        positions = new HashMap<>(2 * specs.length);
      }
      Integer earlier = positions.put(key, i);
      if (earlier != null) {
        throw new IllegalStateException(
            String.format(
                "%s has two children with the key \"%s\", at positions %d and %d.\nGive each"
                    + " sibling a key of its own, such as its item's id.",
                parent.describe(), key, earlier + 1, i + 1));
      }
    }
    return positions == null ? Map.of() : positions;
  }

  private static Fiber create(Fiber parent, NodeSpec spec) {
    Fiber fiber;
    if (spec instanceof ElementSpec element) {
      fiber = new ElementFiber(parent, element);
    } else if (spec instanceof TextSpec text) {
      fiber = new TextFiber(parent, text);
    } else if (spec instanceof ComponentSpec component) {
      fiber = new ComponentFiber(parent, component);
    } else if (spec instanceof LiveSpec live) {
      fiber = new LiveFiber(parent, live);
    } else if (spec instanceof SuspenseSpec suspense) {
      fiber = new SuspenseFiber(parent, suspense);
    } else if (spec instanceof PortalSpec portal) {
      fiber = new PortalFiber(parent, portal);
    } else if (spec instanceof StyledFiber.Spec styled) {
      fiber = new StyledFiber(parent, styled);
    } else if (spec instanceof SuspendedSubtree.Spec subtree) {
      fiber = new SuspendedSubtree(parent, subtree);
    } else if (spec instanceof ShadowFiber.Spec shadow) {
      fiber = new ShadowFiber(parent, shadow);
    } else {
      fiber = new FragmentFiber(parent, (FragmentSpec) spec);
    }
    fiber.move();
    return fiber;
  }
}

package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Labels;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parents and children in the accessibility tree, which follows {@code aria-owns}. */
final class Ownership {
  private Ownership() {}

  /** The nearest element above that is more than a wrapper, if any. */
  static @Nullable TreeElement parent(TreeElement element) {
    Set<TreeElement> passed = new HashSet<>();
    TreeElement above = holder(element);
    while (above != null && isWrapper(above) && passed.add(above)) {
      above = holder(above);
    }
    return above;
  }

  /** The element itself or the nearest one above it has {@code aria-busy}. */
  static boolean isBusy(TreeElement element) {
    // Two elements may own each other.
    Set<TreeElement> passed = new HashSet<>();
    for (TreeElement at = element; at != null && passed.add(at); at = holder(at)) {
      if (at.attributeIs("aria-busy", "true")) {
        return true;
      }
    }
    return false;
  }

  /** The children, through any wrappers. One that holds text of its own is among them. */
  static List<TreeElement> children(TreeElement container) {
    List<TreeElement> held = new ArrayList<>();
    FlatTree.forEachChild(container, held::add);
    held.addAll(Labels.references(container, "aria-owns"));
    List<TreeElement> children = new ArrayList<>();
    for (TreeElement child : held) {
      if (!container.equals(holder(child)) || isIcon(child)) {
        continue;
      }
      if (isWrapper(child) && !hasOwnText(child)) {
        children.addAll(children(child));
      } else {
        children.add(child);
      }
    }
    return children;
  }

  static boolean hasOwnText(TreeElement element) {
    StringBuilder text = new StringBuilder();
    FlatTree.forEachChild(element, child -> {}, text::append);
    return !Perception.isBlank(text.toString());
  }

  /** Whether browsers leave the element out, and put its children in its place. */
  static boolean isWrapper(TreeElement element) {
    return !Descriptions.isTelling(Roles.of(element)) && !Roles.mustBeExposed(element);
  }

  private static boolean isIcon(TreeElement element) {
    return element.is("svg") && !element.has("role") && AccessibleNames.of(element).isEmpty();
  }

  private static @Nullable TreeElement holder(TreeElement element) {
    TreeElement owner = element.has("id") ? TreeIndex.of(element).ownerOf(element) : null;
    return owner != null ? owner : FlatTree.parent(element);
  }
}

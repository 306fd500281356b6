package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import org.jspecify.annotations.Nullable;

/**
 * Where a selector is matched.
 *
 * @param host that of the selector's shadow tree; only {@code :host} can see it
 * @param anchor the element that {@code :has()} is testing
 */
public record MatchContext(
    ElementStates states, @Nullable TreeElement host, @Nullable TreeElement anchor) {
  /** The context of a selector in the tree with this root. */
  public static MatchContext of(ElementStates states, TreeNode root) {
    return new MatchContext(states, root.host(), null);
  }

  boolean isHost(TreeElement element) {
    return element.equals(host);
  }

  @Nullable TreeElement parent(TreeElement element) {
    if (isHost(element)) {
      return null;
    }
    return element.parentNode() instanceof TreeElement parent ? parent : host;
  }

  @Nullable TreeElement previous(TreeElement element) {
    return isHost(element) ? null : element.previousElement();
  }
}

package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.style.selector.Selector;
import dev.hookline.test.dom.internal.style.selector.SelectorKeys;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element's {@link SelectorKeys}, with the bits of its own and of its ancestors' in its tree.
 * They rule out most selectors without a look at the page.
 */
record ElementKeys(List<String> keys, long own, long above) {
  static ElementKeys of(TreeElement element, @Nullable ElementKeys parent) {
    List<String> keys = SelectorKeys.of(element);
    return new ElementKeys(
        keys, SelectorKeys.bits(keys), parent == null ? 0 : parent.own | parent.above);
  }

  boolean mayMatch(Selector selector) {
    return (selector.ownBits() & ~own) == 0 && (selector.ancestorBits() & ~above) == 0;
  }
}

package dev.hookline.test.dom.internal.page;

import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.node.MarkupNames;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** Changes a page as a script would, and tells the reconciler, which did not make the change. */
public final class ScriptChanges {
  private final Tree tree;
  private Runnable moved = () -> {};

  ScriptChanges(Tree tree) {
    this.tree = tree;
  }

  /** Sets an attribute, or removes it for null. One that a prop cannot read changes nothing. */
  public void setAttribute(TreeElement element, String name, @Nullable String value) {
    ComponentFiber component = element.component();
    if (component != null) {
      component.props.attributeChanged(name, value);
    }
    tree.setAttribute(element, MarkupNames.attribute(name), value);
    moved.run();
  }

  public void remove(TreeElement element) {
    takeOut(element);
    moved.run();
  }

  public void append(TreeElement parent, TreeElement child) {
    if (child.tree() != tree || child.contains(parent)) {
      throw new IllegalArgumentException(
          child
              + " cannot go into "
              + parent
              + (child.tree() == tree ? ", which is inside it." : ", which is on another screen."));
    }
    takeOut(child);
    tree.insert(parent, child, parent.lastChild());
    moved.run();
  }

  /** No commit is under way, so the listeners can hear of the blur first, as in a browser. */
  private void takeOut(TreeElement element) {
    Page.of(element).focus().releaseWithin(element);
    tree.remove(element);
  }

  /** Tells the reconciler of a change that is already made. */
  void announce() {
    moved.run();
  }

  void watch(Runnable listener) {
    moved = listener;
  }
}

package dev.hookline.test.dom.internal.page;

import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.node.MarkupNames;
import org.jspecify.annotations.Nullable;

/** What a script would do to a page behind the reconciler's back, which then has to hear of it. */
public final class OutsideChanges {
  private final Page page;
  private Runnable moved = () -> {};

  OutsideChanges(Page page) {
    this.page = page;
  }

  /** Sets an attribute, or removes it for null. One that a prop cannot read changes nothing. */
  public void setAttribute(LiveElement element, String name, @Nullable String value) {
    ComponentFiber component = element.component();
    if (component != null) {
      component.props.attributeChanged(name, value);
    }
    page.setAttribute(element, MarkupNames.attribute(name), value);
    moved.run();
  }

  public void remove(LiveElement element) {
    page.remove(element);
    moved.run();
  }

  public void append(LiveElement parent, LiveElement child) {
    if (child.page() != page || Trees.contains(child.node(), parent.node())) {
      throw new IllegalArgumentException(
          child
              + " cannot go into "
              + parent
              + (child.page() == page ? ", which is inside it." : ", which is on another screen."));
    }
    page.remove(child);
    page.insert(parent, child, parent.node().getLastChild());
    moved.run();
  }

  void watch(Runnable listener) {
    moved = listener;
  }
}

package dev.hookline.test.dom.internal.user;

import dev.hookline.html.Element;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** A place in the viewport, in CSS pixels. Without a stated box, an element is at the origin. */
record Point(double x, double y) {
  static final Point ORIGIN = new Point(0, 0);

  static Point centreOf(TreeElement element) {
    Element.Bounds box = box(element);
    return new Point(box.x() + box.width() / 2, box.y() + box.height() / 2);
  }

  /** The point so far from the element's top left corner. */
  static Point in(TreeElement element, double x, double y) {
    Element.Bounds box = box(element);
    return new Point(box.x() + x, box.y() + y);
  }

  private static Element.Bounds box(TreeElement element) {
    return Page.of(element).window().layout().box(element);
  }
}

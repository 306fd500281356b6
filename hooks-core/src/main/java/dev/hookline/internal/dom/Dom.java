package dev.hookline.internal.dom;

import org.jspecify.annotations.Nullable;

/**
 * How a host makes and changes nodes, which are opaque to the reconciler. New subtrees are built
 * detached and then inserted whole. No method here dispatches an event.
 */
public interface Dom {
  /** A detached element, in the SVG namespace or else in HTML's. */
  Object createElement(String tag, boolean svg);

  Object createText(String text);

  void setText(Object node, String text);

  /** Sets an attribute, or removes it for null. */
  void setAttribute(Object element, String name, @Nullable String value);

  /**
   * Sets a property. {@code value} (a string, or for a select a list of them) and {@code checked}
   * (a boolean) are a control's current state, and setting what it already holds leaves the caret
   * alone. Other names are only stored.
   */
  void setProperty(Object element, String name, @Nullable Object value);

  /**
   * Puts {@code child} right after {@code previous}, or first for null. Moving a node within its
   * parent keeps all of its state, focus included.
   */
  void insert(Object parent, Object child, @Nullable Object previous);

  /** Takes a subtree out of its parent, if it has one. */
  void remove(Object node);

  /** Gives an element a shadow root, which can then be a parent in {@link #insert}. */
  Object attachShadow(Object host, boolean delegatesFocus);

  /**
   * Has {@code edited} run whenever anything but {@link #setProperty} has changed a control's value
   * or checkedness (typing, a click on it or on another radio button of its group, a form's reset),
   * once the events of that change have been dispatched. Null stops that.
   */
  void watchEdits(Object element, @Nullable Runnable edited);

  /** The object that users see for an element, which also carries its listeners. */
  Handle handle(Object element);

  /** The window around the page. */
  Browser browser();

  /** The node that portals show their children in. Only an interactive page is asked. */
  Object portalParent();

  /** What {@link #insert} takes to put a child at the end of {@code parent}. */
  @Nullable Object lastChild(Object parent);

  /** Whether anything can happen on this page. If not, nothing asks it for a handle. */
  boolean isInteractive();

  /** Whether {@code node} is a child of {@code parent}: something else may have taken it away. */
  boolean isChildOf(Object node, Object parent);

  /** What {@link #insert} takes to put a child right before {@code node}. */
  @Nullable Object previousSibling(Object node);

  /**
   * Has {@code changed} run whenever anything but the reconciler has moved a node or set an
   * attribute.
   */
  void watchOutside(Runnable changed);
}

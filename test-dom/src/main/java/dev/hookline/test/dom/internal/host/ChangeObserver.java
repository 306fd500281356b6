package dev.hookline.test.dom.internal.host;

import org.jspecify.annotations.Nullable;

/**
 * Hears of each change to a node that is in the page, right after it. A new subtree is reported
 * once, as a whole, by {@link #inserted}.
 */
public interface ChangeObserver {
  /** A subtree was added or moved. */
  void inserted(HostedNode node);

  void removed(HostedNode node);

  void textChanged(HostedNode.Text text);

  /** An attribute was set, or removed if {@code value} is null. */
  void attributeChanged(HostedElement element, String name, @Nullable String value);

  /** Code set a property, or changed a control's {@code value} or {@code checked}. */
  void propertyChanged(HostedElement element, String name);

  void shadowAttached(HostedNode.Shadow root);

  /** An element became form-associated, or its form value or validity changed. */
  void associationChanged(HostedElement element);

  void focusChanged();
}

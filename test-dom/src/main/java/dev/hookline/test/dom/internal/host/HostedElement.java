package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.Role;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads an element as it is now. It stays the same element when an input's type changes. */
public non-sealed interface HostedElement extends HostedNode {
  /** How a dialog or a popover shows. */
  enum Layer {
    CLOSED,
    /** A dialog that is open and not modal. */
    OPEN,
    MODAL,
    POPOVER
  }

  String tag();

  default boolean is(String tag) {
    return tag().equals(tag);
  }

  boolean isSvg();

  @Nullable String attribute(String name);

  default boolean has(String attribute) {
    return attribute(attribute) != null;
  }

  /** All attributes, in their order. */
  Map<String, String> attributes();

  @Nullable Object property(String name);

  /** The properties that code has set, apart from a control's value and checkedness. */
  Set<String> propertyNames();

  HostedNode.@Nullable Shadow shadowRoot();

  /** The nearest ancestor with this tag, within this element's own tree. */
  @Nullable HostedElement ancestor(String tag);

  /** The nearest element that passes, from this one up through slots and shadow roots. */
  @Nullable HostedElement closest(Predicate<HostedElement> test);

  /** Its role, if that is one that a finder can name. */
  @Nullable Role role();

  /** Its accessible name, with white space as finders see it; empty if it has none. */
  String name();

  ControlKind controlKind();

  /** A control's current value. */
  String value();

  boolean isChecked();

  boolean isDisabled();

  /** {@code CLOSED} for an element that is no dialog or popover. */
  Layer layer();

  /** The types of event that it has listeners for. */
  List<String> listenedTypes();

  /** The options that a select has chosen. */
  List<HostedElement> selectedOptions();

  /** What a form-associated component has said of its validity; null for any other element. */
  @Nullable CustomValidity customValidity();

  /**
   * The validity of a form-associated component.
   *
   * @param message empty if it is valid
   * @param anchor where a browser should show the message
   */
  record CustomValidity(String message, @Nullable HostedElement anchor) {}
}

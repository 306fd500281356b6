package dev.hookline.html;

import org.jspecify.annotations.Nullable;

/** A plain HTML or SVG element. Only Hookline implements this interface. */
public interface ElementNode extends Tag<ElementNode> {
  /**
   * Controls an {@code input}, {@code textarea} or {@code select}: it shows this value, and an edit
   * that the next render does not confirm is undone. For a starting value that the user then owns,
   * use {@code attr("value", ...)}. On other elements this sets the attribute.
   *
   * <p>A number input that is given a {@link Number} keeps text which means that number, such as
   * "1.50". A {@code <select multiple>} takes a collection or an array.
   */
  ElementNode value(Object value);

  /** Controls a checkbox or radio button, as {@link #value} does a text field. */
  default ElementNode checked(boolean checked) {
    return property("checked", checked);
  }

  /** Sets the {@code type} attribute. */
  default ElementNode type(@Nullable String type) {
    return attr("type", type);
  }

  /** Sets the {@code href} attribute. */
  default ElementNode href(@Nullable String url) {
    return attr("href", url);
  }

  /** Sets the {@code placeholder} attribute. */
  default ElementNode placeholder(@Nullable String text) {
    return attr("placeholder", text);
  }
}

package dev.hookline.html;

import org.jspecify.annotations.Nullable;

/** One change to the page, as a mutation observer hears of it. */
public sealed interface Mutation {
  /** The element that changed. */
  Element target();

  /** The attribute {@code name} was set or removed, and had the value {@code before}. */
  record Attribute(Element target, String name, @Nullable String before) implements Mutation {}

  /** An element was put into the target. */
  record Added(Element target, Element child) implements Mutation {}

  /** An element was taken out of the target. */
  record Removed(Element target, Element child) implements Mutation {}

  /** A text directly inside the target came, went or changed. */
  record Text(Element target) implements Mutation {}
}

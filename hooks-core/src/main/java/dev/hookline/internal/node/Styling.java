package dev.hookline.internal.node;

/** Gives a component its CSS. */
@FunctionalInterface
public interface Styling {
  /** The CSS to go with what the component has rendered. */
  String cssFor(NodeSpec output);
}

package dev.hookline.internal.node;

/**
 * A node whose children were written as statements, as in Kotlin's {@code html { }}. A false {@code
 * if} leaves no hole among them, so a position alone does not tell which child is which.
 */
public sealed interface Block permits BlockElementSpec, BlockFragmentSpec {
  /** {@link Shapes#of}, which a block works out only once. */
  int shape();

  /** Whether it has been worked out. */
  boolean hasShape();
}

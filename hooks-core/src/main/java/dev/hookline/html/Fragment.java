package dev.hookline.html;

/** Several nodes with no element around them. Only Hookline implements this interface. */
public interface Fragment extends Node {
  /** A copy that keeps its nodes and their state wherever it moves among its siblings. */
  Fragment key(Object key);
}

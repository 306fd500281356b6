package dev.hookline.element;

/** Places to listen on or to search in, besides an element in a ref. */
public enum Target {
  /** The component's element or, if it is hostless, the element around it. */
  HOST,
  /** The page's document. */
  DOCUMENT,
  /** The page's window. */
  WINDOW
}

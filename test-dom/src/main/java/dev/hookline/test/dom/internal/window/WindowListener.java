package dev.hookline.test.dom.internal.window;

import dev.hookline.html.Element;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.url.WebUrl;
import org.jspecify.annotations.Nullable;

/**
 * Hears what a page's code asks of its window and elements, so that a real browser can repeat it. A
 * method that returns true promises to report the outcome, and the page then makes none up. Where
 * an element may be null, that stands for the page.
 */
public interface WindowListener {
  /** That of a page which no browser shows. */
  WindowListener NONE = new WindowListener() {};

  /** Code has begun to follow the address. */
  default void urlWatched() {}

  /** Code has changed the address. */
  default void navigated(WebUrl url, boolean replace) {}

  /** Code wants to move through the history. Report to {@link Address#setUrl}. */
  default boolean go(int steps) {
    return false;
  }

  /** Code has scrolled. Report to {@link Layout#setScroll}, and send any {@code scroll} event. */
  default boolean scrollTo(@Nullable TreeElement element, Element.Scroll position) {
    return false;
  }

  /** Code wants an element in view. Report to {@link Layout#setInView}. */
  default boolean scrollIntoView(TreeElement element) {
    return false;
  }

  /** Code has selected a part of a field's text. */
  default void selected(TreeElement field, Element.Selection selection) {}

  /** Code has opened or closed a popover. */
  default void popoverToggled(TreeElement popover, boolean open) {}

  /** Code has shown a dialog as a modal, or closed one. */
  default void dialogToggled(TreeElement dialog, boolean open) {}

  /** Code wants to copy. Report to {@link ClipboardText#finishCopy}, in the order of asking. */
  default boolean copy(String text) {
    return false;
  }

  /** A query has its first watcher, or has lost its last. Report to {@link Media#setAnswer}. */
  default void mediaWatched(String query, boolean watched) {}

  /** The same for an element's size. Report to {@link Layout#setBox}. */
  default void sizeWatched(TreeElement element, boolean watched) {}

  /** The same for whether an element is in view. Report to {@link Layout#setInView}. */
  default boolean inViewWatched(TreeElement element, boolean watched) {
    return false;
  }
}

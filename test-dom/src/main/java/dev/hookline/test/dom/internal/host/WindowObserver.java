package dev.hookline.test.dom.internal.host;

import dev.hookline.html.Element;
import org.jspecify.annotations.Nullable;

/** Hears what components ask of the browser. The outcomes go to {@link HostedWindow}. */
public interface WindowObserver {
  void urlWatched();

  void navigated(String url, boolean replace);

  void go(int steps);

  /** Scrolls an element, or the page for null. */
  void scrollTo(@Nullable HostedElement element, Element.Scroll position);

  void scrollIntoView(HostedElement element);

  void selected(HostedElement field, Element.Selection selection);

  /** A dialog or a popover has another {@link HostedElement#layer}. */
  void toggled(HostedElement element);

  void copy(String text);

  /** A query has its first watcher, or has lost its last. */
  void mediaWatched(String query, boolean watched);

  /** The same for an element's size. */
  void sizeWatched(HostedElement element, boolean watched);

  /** The same for whether an element is in view. */
  void inViewWatched(HostedElement element, boolean watched);
}

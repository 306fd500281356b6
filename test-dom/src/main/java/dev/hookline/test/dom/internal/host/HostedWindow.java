package dev.hookline.test.dom.internal.host;

import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import java.net.URI;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a page what a real browser knows of its window and its layout. */
public interface HostedWindow {
  /**
   * Reads an absolute URL as a browser does, which takes more than {@link URI}; null if it fails.
   */
  static @Nullable URI parse(String url) {
    return WindowAdapter.parse(url);
  }

  /** Sets the one observer of what components ask of the window. */
  void observe(WindowObserver observer);

  /** The address, as a browser writes it. */
  String url();

  /** Puts the page at an address of any origin, before it renders. */
  void startAt(String url);

  /** The browser has moved through its history. An address of another origin is ignored. */
  void arriveAt(String url);

  /** The types of event that the window or the document has listeners for. */
  Set<String> listenedTypes();

  void fireOnWindow(EventType<@Nullable Void> type);

  void fireOnDocument(EventType<@Nullable Void> type);

  void setViewport(int width, int height);

  /** Counts only while the query is watched. */
  void setMediaAnswer(String query, boolean matches);

  void setBox(HostedElement element, Element.Bounds box);

  /** Sets how far an element is scrolled, or the page for null. */
  void setScroll(@Nullable HostedElement element, Element.Scroll position);

  void setInView(HostedElement element, boolean inView);

  /** Does nothing for an element that has no selection. */
  void setSelection(HostedElement field, Element.Selection selection);

  /** Ends the oldest copy that is under way: well for null, or else with this reason. */
  void finishCopy(@Nullable String refusal);
}

package dev.hookline.internal.dom;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Mutation;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;

/**
 * What components need of the window around a page. Call it on the root's scheduler, which is also
 * where it calls back. A callback never runs in the middle of a commit.
 */
public interface Browser {
  /** The page's address. */
  URI url();

  /**
   * Changes the address and loads nothing, as {@code pushState} and {@code replaceState} do.
   *
   * @param url resolved against the present one, as a link's would be
   * @throws IllegalArgumentException if it is malformed or of another origin
   */
  void navigate(String url, boolean replace);

  /** Whether {@link #navigate} would take this URL. Any thread may ask. */
  boolean isOwn(String url);

  /** Moves through the history by so many entries, if it has them. */
  void go(int steps);

  /** Has {@code changed} run whenever the address has changed, whoever changed it. */
  Subscription watchUrl(Runnable changed);

  boolean matchesMedia(String query);

  /** Has {@code changed} run whenever {@link #matchesMedia} may have another answer. */
  Subscription watchMedia(String query, Runnable changed);

  /** Tells the element's box as soon as that is known, and again whenever its size changes. */
  Subscription watchSize(Element element, Consumer<Element.Bounds> sized);

  /** Tells whether any of the element is in view, as soon as that is known and on each change. */
  Subscription watchInView(Element element, Consumer<Boolean> inView);

  /** Tells of the changes at and below an element, in order, once a batch of them is over. */
  Subscription watchMutations(Element element, Consumer<List<Mutation>> changed);

  /** Puts text on the clipboard, and completes with it. It fails if the browser refuses. */
  CompletionStage<String> copy(String text);
}

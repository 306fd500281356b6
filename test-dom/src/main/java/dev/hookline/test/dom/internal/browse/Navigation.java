package dev.hookline.test.dom.internal.browse;

import dev.hookline.test.dom.internal.fetch.Request;
import org.jspecify.annotations.Nullable;

/**
 * A request whose response may become the page.
 *
 * @param downloadName set if the response is to be saved whatever it is; empty for any name
 * @param isSearch whether a form is sent by GET
 */
record Navigation(Request request, Kind kind, @Nullable String downloadName, boolean isSearch) {
  /** What becomes of the history. */
  enum Kind {
    PUSH,
    REPLACE,
    /** The present entry is loaded again. */
    RELOAD
  }

  Navigation(Request request, Kind kind) {
    this(request, kind, null, false);
  }
}

package dev.hookline.test.dom.http;

import java.net.URI;

/** A file that a browser would have saved. Immutable. Only Hookline implements this interface. */
public interface Download {
  /** The file's name, from {@code Content-Disposition}, the link's {@code download} or the URL. */
  String name();

  /** Where it came from, after any redirects. */
  URI url();

  /** The response, for its status and headers. */
  SiteResponse response();

  /** A copy of the content. */
  default byte[] bytes() {
    return response().body();
  }

  /** The content as text, in the charset of the {@code Content-Type} or else UTF-8. */
  default String text() {
    return response().text();
  }
}

package dev.hookline.test.dom.internal.style.sheet;

import dev.hookline.test.dom.internal.url.WebUrl;

/** Where a page gets the sheets that it links or imports. */
@FunctionalInterface
public interface SheetSource {
  /**
   * Gets one sheet, following any redirects. A page asks once for each URL, and never for a {@code
   * data:} URL.
   *
   * @param url has no fragment
   */
  Answer fetch(WebUrl url);

  /** A sheet's content, or the reason why there is none. */
  sealed interface Answer {}

  /**
   * A successful response, of any content type.
   *
   * @param bytes are kept, so nobody may change them. Giving the same array again saves comparing.
   * @param contentType the header's whole value; empty if there is none
   * @param url where the redirects ended
   */
  @SuppressWarnings("ArrayRecordComponent") // A copy of each sheet for each page would be slow.
  record Content(byte[] bytes, String contentType, WebUrl url) implements Answer {}

  /**
   * No sheet, as for a status outside 200 to 299.
   *
   * @param reason a clause without a full stop, such as "the site answered 404"
   */
  record Refusal(String reason) implements Answer {}
}

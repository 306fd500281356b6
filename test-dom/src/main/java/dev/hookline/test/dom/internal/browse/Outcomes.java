package dev.hookline.test.dom.internal.browse;

import dev.hookline.test.dom.http.Download;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.fetch.Fetched;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;

/** The wording for a navigation that brought no new page. */
final class Outcomes {
  static final String NEEDS_RESENDING =
      "The page is empty, because it was the answer to a POST and has Cache-Control: no-store."
          + " Call screen.reload() to send the form again.";

  private Outcomes() {}

  static String notSent(Fetched fetched) {
    WebUrl url = fetched.request().url();
    String start = fetched.redirects().isEmpty() ? "It" : fetched.describeRedirects();
    return Origins.isHttp(url)
        ? "%s led to %s, which is outside the site and was not requested. See screen.blockedRequests(), or add its origin with site.mapping(...)."
            .formatted(start, url)
        : "%s led to %s, which is not on a site and was not opened."
            .formatted(start, Descriptions.shorten(url.toString(), 200));
  }

  static String nothingToShow(Fetched fetched, SiteResponse response) {
    return "%s was answered with the status %s, so the page stayed."
        .formatted(fetched.request(), response.status());
  }

  static String downloaded(Fetched fetched, Download download) {
    return "%s gave the download \"%s\" (%s), so the page stayed. See screen.downloads()."
        .formatted(
            Descriptions.shorten(fetched.request().toString(), 200), download, download.response());
  }
}

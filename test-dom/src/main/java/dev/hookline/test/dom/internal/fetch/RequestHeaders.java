package dev.hookline.test.dom.internal.fetch;

import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.util.Map;
import java.util.TreeMap;

/** The headers that Chromium gives a request, apart from its cookies. */
final class RequestHeaders {
  private static final String USER_AGENT = "Mozilla/5.0 (compatible; Hookline)";
  private static final String ACCEPT_PAGE =
      "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,"
          + "*/*;q=0.8,application/signed-exchange;v=b3;q=0.7";

  private RequestHeaders() {}

  static Map<String, String> of(Request request) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.put("User-Agent", USER_AGENT);
    headers.put("Accept", request.isSheet() ? "text/css,*/*;q=0.1" : ACCEPT_PAGE);
    headers.put("Accept-Language", "en-US,en;q=0.9");
    Request.Source source = request.source();
    if (source != null && source.referrer() != null) {
      headers.put("Referer", source.referrer().toString());
    }
    if (source != null && request.body() != null) {
      headers.put("Origin", source.hidesOrigin() ? "null" : source.page().origin());
    }
    // Some defences against forged requests read these in place of a token.
    if (Origins.isTrustworthy(request.url())) {
      headers.put("Sec-Fetch-Dest", request.isSheet() ? "style" : "document");
      headers.put("Sec-Fetch-Mode", request.isSheet() ? "no-cors" : "navigate");
      headers.put(
          "Sec-Fetch-Site", source == null ? "none" : relation(source.page(), request.url()));
    }
    return headers;
  }

  private static String relation(WebUrl page, WebUrl url) {
    if (Origins.isSameOrigin(page, url)) {
      return "same-origin";
    }
    return Origins.isSameSite(page, url) ? "same-site" : "cross-site";
  }
}

package dev.hookline.test.dom.internal.fetch;

import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.cookie.CookieContext;
import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;
import org.jspecify.annotations.Nullable;

/**
 * What a visitor asks for, before its headers are worked out.
 *
 * @param body null for a GET; anything else is a POST
 * @param source null if no page made it, as for an address that the user typed
 */
public record Request(WebUrl url, @Nullable Body body, @Nullable Source source, boolean isSheet) {
  @SuppressWarnings("ArrayRecordComponent") // Nothing changes the bytes.
  public record Body(String contentType, byte[] bytes) {}

  /**
   * The page that made a request.
   *
   * @param referrer what is left of its URL for the {@code Referer} header
   * @param hidesOrigin whether the {@code Origin} header must say "null"
   */
  public record Source(
      WebUrl page, @Nullable WebUrl referrer, ReferrerPolicy policy, boolean hidesOrigin) {}

  /** For an address that the user typed. */
  public static Request typed(WebUrl url) {
    return new Request(url, null, null, false);
  }

  /** For a link, a form or a refresh on {@code page}. */
  public static Request from(WebUrl page, ReferrerPolicy policy, WebUrl url, @Nullable Body body) {
    WebUrl referrer = policy.referrer(page, url);
    return new Request(url, body, new Source(page, referrer, policy, referrer == null), false);
  }

  public static Request sheet(WebUrl page, ReferrerPolicy policy, WebUrl url) {
    return new Request(url, null, from(page, policy, url, null).source, true);
  }

  public String method() {
    return body == null ? "GET" : "POST";
  }

  public Request withUrl(WebUrl other) {
    return new Request(other, body, source, isSheet);
  }

  /** The request that a redirect to {@code location} leads to. */
  Request redirected(SiteResponse redirect, WebUrl location) {
    // Chromium passes a fragment on only if it is not empty.
    boolean inherits = location.fragment() == null && !"".equals(url.fragment());
    WebUrl next = inherits ? location.withFragment(url.fragment()) : location;
    Body kept = redirect.status() >= 307 ? body : null;
    if (source == null) {
      return new Request(next, kept, null, isSheet);
    }
    ReferrerPolicy policy = source.policy.overriddenBy(redirect);
    WebUrl referrer = source.referrer == null ? null : policy.referrer(source.referrer, next);
    boolean hidesOrigin = source.hidesOrigin || !Origins.isSameOrigin(url, next);
    return new Request(next, kept, new Source(source.page, referrer, policy, hidesOrigin), isSheet);
  }

  CookieContext cookieContext() {
    if (source == null || Origins.isSameSite(source.page, url)) {
      return CookieContext.SAME_SITE;
    }
    if (isSheet) {
      return CookieContext.CROSS_SITE_RESOURCE;
    }
    return body == null ? CookieContext.CROSS_SITE_GET : CookieContext.CROSS_SITE_POST;
  }

  @Override
  public String toString() {
    return method() + " " + url.asRequested();
  }
}

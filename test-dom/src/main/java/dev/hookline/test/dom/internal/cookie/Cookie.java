package dev.hookline.test.dom.internal.cookie;

import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.time.Duration;
import java.time.Instant;

/**
 * A stored cookie.
 *
 * @param domain a dot and a domain, or else the one host, with any port, that set it
 * @param sameSite the attribute's value in lower case, or empty if it has none that is known
 */
record Cookie(
    String name,
    String value,
    String domain,
    String path,
    boolean secure,
    String sameSite,
    Instant created,
    Instant expires) {
  /** For this long, Chromium sends a cookie that has no SameSite with another site's POST. */
  private static final Duration GRACE = Duration.ofMinutes(2);

  boolean replaces(Cookie other) {
    return name.equals(other.name) && domain.equals(other.domain) && path.equals(other.path);
  }

  boolean isFor(WebUrl url) {
    return isForHost(url) && coversPath(url.path()) && (!secure || Origins.isTrustworthy(url));
  }

  boolean isForHost(WebUrl url) {
    return domain.startsWith(".")
        ? ("." + url.host()).endsWith(domain)
        : domain.equals(url.hostAndPort());
  }

  boolean coversPath(String asked) {
    return asked.equals(path) || asked.startsWith(path.endsWith("/") ? path : path + "/");
  }

  boolean isAllowedIn(CookieContext context, Instant now) {
    return switch (context) {
      case SAME_SITE -> true;
      case CROSS_SITE_GET -> !sameSite.equals("strict");
      case CROSS_SITE_POST ->
          sameSite.equals("none") || (sameSite.isEmpty() && !now.isAfter(created.plus(GRACE)));
      case CROSS_SITE_RESOURCE -> sameSite.equals("none");
    };
  }

  Cookie createdAt(Instant instant) {
    return new Cookie(name, value, domain, path, secure, sameSite, instant, expires);
  }

  /** As it stands in a request. */
  String pair() {
    return name.isEmpty() ? value : name + "=" + value;
  }
}

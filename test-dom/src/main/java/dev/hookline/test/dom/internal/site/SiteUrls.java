package dev.hookline.test.dom.internal.site;

import dev.hookline.test.dom.http.SiteRequest;
import java.net.URI;

/** The rules for a site's own URL. */
public final class SiteUrls {
  private SiteUrls() {}

  /** The URL of a site, checked, and ending in a slash so that relative paths stay under it. */
  public static URI base(URI url) {
    boolean isHttp = "http".equalsIgnoreCase(url.getScheme()) || isHttps(url);
    if (!isHttp || url.getHost() == null) {
      throw new IllegalArgumentException(
          "A site needs an http or https URL with a host, such as http://localhost:8080, but got \"%s\"."
              .formatted(url));
    }
    if (url.getRawUserInfo() != null || url.getRawQuery() != null || url.getRawFragment() != null) {
      throw new IllegalArgumentException(
          "A site's URL may have a path, but no user name, query or fragment.");
    }
    return url.getRawPath().endsWith("/") ? url : URI.create(url + "/");
  }

  /** Refuses a request whose scheme, host or port is not the site's. */
  public static void requireOrigin(URI site, SiteRequest request) {
    URI url = request.url();
    if (!site.getScheme().equalsIgnoreCase(url.getScheme())
        || !site.getHost().equalsIgnoreCase(url.getHost())
        || port(site) != port(url)) {
      throw new IllegalArgumentException(
          "The site at %s does not send %s, which is for another origin.".formatted(site, request));
    }
  }

  /** The port, whether or not the URL spells it out. */
  public static int port(URI url) {
    if (url.getPort() >= 0) {
      return url.getPort();
    }
    return isHttps(url) ? 443 : 80;
  }

  public static boolean isHttps(URI url) {
    return "https".equalsIgnoreCase(url.getScheme());
  }
}

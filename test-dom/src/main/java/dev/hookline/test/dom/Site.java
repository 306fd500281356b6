package dev.hookline.test.dom;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.site.ServerClient;
import dev.hookline.test.dom.internal.site.SiteLimits;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;

/**
 * A web app that a screen can visit: a running server, Spring's MockMvc, a Ktor test application or
 * a lambda.
 *
 * <pre>{@code
 * Site site = request -> switch (request.path()) {
 *   case "/" -> SiteResponse.redirect("/hello?name=Ada");
 *   case "/hello" -> SiteResponse.html("<h1>Hello</h1>");
 *   default -> SiteResponse.of(404);
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Site {
  /**
   * Answers one request. A site follows no redirect and keeps no cookie, since the screen does.
   *
   * @throws Exception if there is no response, which fails the test
   */
  SiteResponse respond(SiteRequest request) throws Exception;

  /** Where the site is. Unless it says otherwise, that is {@code http://localhost/}. */
  default URI url() {
    return ConfiguredSite.ANYWHERE;
  }

  /**
   * This site, with a header that a screen adds to each request for its origin, and for no other.
   * It takes the place of the screen's own, such as {@code Accept-Language}.
   */
  default Site withHeader(String name, String value) {
    return ConfiguredSite.of(this).withHeader(name, value);
  }

  /** This site, with a cookie that each screen starts with. The site may change or delete it. */
  default Site withCookie(String name, String value) {
    return ConfiguredSite.of(this).withCookie(name, value);
  }

  /**
   * This site, and another that a screen may reach too, such as a provider of logins.
   *
   * @param url an origin such as {@code https://login.example.com}, or an origin and a path
   */
  default Site mapping(String url, Site other) {
    return ConfiguredSite.of(this).mapping(url, other);
  }

  /**
   * This site, and local files that stand in for a URL and all below it, as for a CDN. A file
   * answers each such request. A folder answers with the file at the rest of the path, and never
   * with one outside it.
   *
   * @throws IllegalArgumentException if there is no such file or folder
   */
  default Site mapping(String url, Path fileOrFolder) {
    return ConfiguredSite.of(this).mapping(url, fileOrFolder);
  }

  /**
   * A running server, which has 30 seconds for each response. It is reached with no proxy, and a
   * request for any other origin is refused.
   *
   * @param url its address, with any base path, such as {@code http://localhost:8080/shop}
   * @throws IllegalArgumentException if that is not an http or https URL
   */
  static Site at(URI url) {
    return at(url, SiteLimits.TIMEOUT);
  }

  /** Like {@link #at(URI)}, with another limit on the real time that a whole response may take. */
  static Site at(URI url, Duration timeout) {
    ServerClient client = new ServerClient(url, timeout);
    return new Site() {
      @Override
      public SiteResponse respond(SiteRequest request) throws Exception {
        return client.exchange(request);
      }

      @Override
      public URI url() {
        return client.url();
      }
    };
  }
}

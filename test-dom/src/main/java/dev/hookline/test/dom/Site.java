package dev.hookline.test.dom;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.site.ServerClient;
import dev.hookline.test.dom.internal.site.SiteLimits;
import java.net.URI;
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
    return URI.create("http://localhost/");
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

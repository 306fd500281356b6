package dev.hookline.test.dom.spring;

import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.site.SiteLimits;
import dev.hookline.test.dom.internal.site.SiteUrls;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.test.web.servlet.MockMvc;

/**
 * A Spring MVC app as a site, with no server.
 *
 * <pre>{@code
 * try (Screen screen = visit(MockMvcSite.of(mvc), "/owners/new")) {
 *   assertThat(screen).hasTitle("New owner");
 * }
 * }</pre>
 *
 * <p>It adds what MockMvc leaves to a servlet container: a session cookie, forwards, asynchronous
 * results and error pages. The app runs on the test's thread, so {@code @Transactional} and {@code
 * WithMockUser} apply to it, and an exception that it does not handle fails the test.
 */
public final class MockMvcSite implements Site {
  private final MockMvc mvc;
  private final URI url;
  private final Duration timeout;
  private final String contextPath;
  private final Sessions sessions;

  private MockMvcSite(MockMvc mvc, URI url, Duration timeout) {
    this.mvc = Objects.requireNonNull(mvc, "The MockMvc is null. Has Spring injected it yet?");
    this.url = SiteUrls.base(url);
    this.timeout = SiteLimits.checked(timeout);
    String path = this.url.getRawPath();
    this.contextPath = path.substring(0, path.length() - 1);
    this.sessions = new Sessions(contextPath);
  }

  /** The app at {@code http://localhost/}. */
  public static MockMvcSite of(MockMvc mvc) {
    return of(mvc, URI.create("http://localhost/"));
  }

  /**
   * The app at another address, such as {@code https://shop.example/store}. The path is its context
   * path. Nothing is sent over a network.
   */
  public static MockMvcSite of(MockMvc mvc, URI url) {
    return of(mvc, url, SiteLimits.TIMEOUT);
  }

  /** Like {@link #of(MockMvc, URI)}, but waits this long for an asynchronous result, not 30 s. */
  public static MockMvcSite of(MockMvc mvc, URI url, Duration timeout) {
    return new MockMvcSite(mvc, url, timeout);
  }

  @Override
  public URI url() {
    return url;
  }

  @Override
  public SiteResponse respond(SiteRequest request) throws Exception {
    SiteUrls.requireOrigin(url, request);
    if (!(request.url().getRawPath() + "/").startsWith(contextPath + "/")) {
      return ErrorPages.plain(404, "The app is at " + url + ".");
    }
    MockHttpSession session = sessions.find(request);
    Exchange exchange = new Exchange(mvc, request, timeout);
    MockHttpServletRequest handled =
        exchange.run(ServletRequests.convert(request, contextPath, session));
    return sessions.keep(request, handled, exchange.response());
  }
}

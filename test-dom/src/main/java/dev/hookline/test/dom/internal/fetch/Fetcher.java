package dev.hookline.test.dom.internal.fetch;

import dev.hookline.internal.engine.Failures;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.body.Bodies;
import dev.hookline.test.dom.internal.cookie.CookieContext;
import dev.hookline.test.dom.internal.cookie.CookieJar;
import dev.hookline.test.dom.internal.site.Compression;
import dev.hookline.test.dom.internal.site.SiteLimits;
import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;
import dev.hookline.test.internal.Ring;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends one visitor's requests, with their cookies, and only where a {@link Route} leads. */
public final class Fetcher {
  /** As in the Fetch Standard. */
  private static final int MOST_REDIRECTS = 20;

  private static final int MOST_KEPT = 1000;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final List<Route> routes;
  private final CookieJar cookies;
  private final Ring<SiteRequest> sent = new Ring<>(MOST_KEPT);
  private final Ring<SiteRequest> blocked = new Ring<>(MOST_KEPT);

  /** Of the routes that cover a URL, the one with the longest path counts, and then the last. */
  public Fetcher(List<Route> routes, Clock clock) {
    this.routes = routes;
    cookies = new CookieJar(clock);
    for (Route route : routes) {
      List<String> headers = new ArrayList<>();
      route.cookies().forEach((name, value) -> headers.add(setCookie(name, value, route.prefix())));
      cookies.store(headers, null, route.prefix(), CookieContext.SAME_SITE);
    }
  }

  /** The header that stands for a cookie which the test adds. Refuses what no browser keeps. */
  public static String setCookie(String name, String value, WebUrl site) {
    String pair = name + "=" + value;
    String header = pair + "; Path=/" + (name.startsWith("__") ? "; HttpOnly" : "");
    header += name.startsWith("__") && Origins.isTrustworthy(site) ? "; Secure" : "";
    if (name.isBlank()
        || name.contains("=")
        || pair.contains(";")
        || !CookieJar.accepts(header, site)) {
      throw new IllegalArgumentException(
          "A browser would not keep the cookie \"%s\" for %s. It needs a name without \"=\", and may"
                  .formatted(name, site.origin())
              + " have no semicolon, no control character and no more than 4096 characters.");
    }
    return header;
  }

  public List<SiteRequest> sent() {
    return List.copyOf(sent.toList());
  }

  public List<SiteRequest> blocked() {
    return List.copyOf(blocked.toList());
  }

  public CookieJar cookies() {
    return cookies;
  }

  public boolean reaches(WebUrl url) {
    return routeTo(url) != null;
  }

  /**
   * Sends a request and follows its redirects. What the app throws is thrown as it is.
   *
   * @throws IOException if there is no usable response. Its message says why, in whole sentences.
   */
  public Fetched fetch(Request first) throws IOException {
    List<Fetched.Redirect> redirects = new ArrayList<>();
    for (Request request = first; ; ) {
      Route route = routeTo(request.url());
      if (route == null) {
        if (Origins.isHttp(request.url())) {
          blocked.add(bare(request));
        }
        return new Fetched(request, null, redirects);
      }
      SiteResponse response = exchange(request, route);
      String location = REDIRECTS.contains(response.status()) ? response.header("Location") : null;
      if (location == null || location.isBlank()) {
        return new Fetched(request, response, redirects);
      }
      redirects.add(new Fetched.Redirect(request, response));
      if (redirects.size() > MOST_REDIRECTS) {
        throw tooManyRedirects(redirects);
      }
      WebUrl next = WebUrl.parse(location, request.url());
      if (next == null) {
        throw new IOException(request + " redirects to \"" + location + "\", which is not a URL.");
      }
      request = request.redirected(response, next);
    }
  }

  private static IOException tooManyRedirects(List<Fetched.Redirect> redirects) {
    return new IOException(
        "Too many redirects: a browser follows at most %d in a row. They went through %s."
            .formatted(
                MOST_REDIRECTS,
                redirects.stream()
                    .map(Object::toString)
                    .distinct()
                    .collect(Collectors.joining(", then "))));
  }

  private @Nullable Route routeTo(WebUrl url) {
    Route best = null;
    for (Route route : routes) {
      if (route.covers(url)
          && (best == null || route.prefix().path().length() >= best.prefix().path().length())) {
        best = route;
      }
    }
    return best;
  }

  /** The request without anything that tells of the visitor. */
  private static SiteRequest bare(Request request) {
    SiteRequest bare = SiteRequest.of(request.method(), request.url().asRequested().toUri());
    Request.Body body = request.body();
    return body == null
        ? bare
        : bare.withHeader("Content-Type", body.contentType()).withBody(body.bytes());
  }

  private SiteResponse exchange(Request request, Route route) throws IOException {
    Map<String, String> headers = RequestHeaders.of(request);
    headers.putAll(route.headers());
    String cookie = cookies.header(request.url(), request.cookieContext());
    if (!cookie.isEmpty()) {
      headers.put("Cookie", cookie);
    }
    SiteRequest whole = bare(request);
    for (Map.Entry<String, String> header : headers.entrySet()) {
      whole = whole.withHeader(header.getKey(), header.getValue());
    }
    sent.add(whole);
    SiteResponse response = Compression.undo(whole, ask(route, whole));
    if (Bodies.of(response).length > SiteLimits.MAX_BODY) {
      throw SiteLimits.tooLarge(whole);
    }
    cookies.store(
        response.headers().getOrDefault("Set-Cookie", List.of()),
        response.header("Date"),
        request.url(),
        request.cookieContext());
    return response;
  }

  private static SiteResponse ask(Route route, SiteRequest request) throws IOException {
    try {
      return Objects.requireNonNull(
          route.responder().respond(request), () -> "The site returned null for " + request + ".");
    } catch (IOException failure) {
      throw failure;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(
          "Interrupted while waiting for " + request + ".", interrupted);
    } catch (Exception fromTheApp) {
      throw Failures.<RuntimeException>rethrow(fromTheApp);
    }
  }
}

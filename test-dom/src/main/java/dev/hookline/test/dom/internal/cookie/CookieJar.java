package dev.hookline.test.dom.internal.cookie;

import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One visitor's cookies, which age on the given clock. */
public final class CookieJar {
  private static final int MOST_PER_DOMAIN = 180;

  private final Clock clock;

  /** The oldest first. */
  private final List<Cookie> cookies = new ArrayList<>();

  public CookieJar(Clock clock) {
    this.clock = clock;
  }

  /**
   * Takes a response's {@code Set-Cookie} headers.
   *
   * @param date its {@code Date} header. Without one, the server is taken to be on the real clock.
   */
  public void store(
      List<String> headers, @Nullable String date, WebUrl url, CookieContext context) {
    if (headers.isEmpty()) {
      return;
    }
    Instant now = clock.instant();
    Instant serverNow =
        Objects.requireNonNullElseGet(
            CookieDates.parse(date), () -> Instant.now().truncatedTo(ChronoUnit.SECONDS));
    for (String header : headers) {
      Cookie cookie = new SetCookie(header, url).toCookie(now, serverNow);
      if (cookie != null
          && (context != CookieContext.CROSS_SITE_RESOURCE || cookie.isAllowedIn(context, now))
          && !wouldShadowSecure(cookie, url)) {
        dropExpired();
        put(cookie);
      }
    }
  }

  /** Whether {@link #store} would keep this header's cookie. */
  public static boolean accepts(String header, WebUrl url) {
    return new SetCookie(header, url).toCookie(Instant.EPOCH, Instant.EPOCH) != null;
  }

  /** The value of a request's {@code Cookie} header; empty if it has none. */
  public String header(WebUrl url, CookieContext context) {
    return matching(url, context).map(Cookie::pair).collect(Collectors.joining("; "));
  }

  /** The cookies that a visit to this URL would send. Of two with one name, the first counts. */
  public Map<String, String> values(WebUrl url) {
    Map<String, String> values = new LinkedHashMap<>();
    matching(url, CookieContext.SAME_SITE)
        .forEachOrdered(cookie -> values.putIfAbsent(cookie.name(), cookie.value()));
    return Collections.unmodifiableMap(values);
  }

  private Stream<Cookie> matching(WebUrl url, CookieContext context) {
    dropExpired();
    Instant now = clock.instant();
    return cookies.stream()
        .filter(cookie -> cookie.isFor(url) && cookie.isAllowedIn(context, now))
        .sorted(Comparator.comparingInt(cookie -> -cookie.path().length()));
  }

  private boolean wouldShadowSecure(Cookie cookie, WebUrl url) {
    return !Origins.isTrustworthy(url)
        && cookies.stream()
            .filter(old -> old.secure() && old.name().equals(cookie.name()))
            .anyMatch(old -> old.isForHost(url) && old.coversPath(cookie.path()));
  }

  private void put(Cookie cookie) {
    for (int i = 0; i < cookies.size(); i++) {
      Cookie old = cookies.get(i);
      // A cookie keeps its age, and so its place in the header, only while its value stays.
      if (cookie.replaces(old) && cookie.value().equals(old.value())) {
        cookies.set(i, cookie.createdAt(old.created()));
        return;
      }
    }
    cookies.removeIf(cookie::replaces);
    cookies.add(cookie);
    dropExpired();
    List<Cookie> peers =
        cookies.stream().filter(other -> other.domain().equals(cookie.domain())).toList();
    if (peers.size() > MOST_PER_DOMAIN) {
      cookies.remove(peers.get(0));
    }
  }

  private void dropExpired() {
    Instant now = clock.instant();
    cookies.removeIf(cookie -> !cookie.expires().isAfter(now));
  }
}

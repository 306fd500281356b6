package dev.hookline.test.dom.internal.fetch;

import dev.hookline.test.dom.http.SiteResponse;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What came of a request.
 *
 * @param request the last one, which the redirects led to
 * @param response null if that request was not sent, since it would have left the site
 */
public record Fetched(Request request, @Nullable SiteResponse response, List<Redirect> redirects) {
  /** One step on the way. */
  public record Redirect(Request request, SiteResponse response) {
    @Override
    public String toString() {
      return request + " (" + response.status() + ")";
    }
  }

  /** This, or else the way as far as the redirect that led outside the site. */
  public Fetched lastAnswered() {
    if (response != null) {
      return this;
    }
    Redirect last = redirects.get(redirects.size() - 1);
    return new Fetched(last.request, last.response, redirects.subList(0, redirects.size() - 1));
  }

  /** The redirects in order, as a clause for a failure. */
  public String describeRedirects() {
    return redirects.stream().map(Redirect::toString).collect(Collectors.joining(", then "));
  }
}

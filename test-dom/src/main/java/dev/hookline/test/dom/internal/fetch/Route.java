package dev.hookline.test.dom.internal.fetch;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.net.URI;
import java.util.Map;
import java.util.Objects;

/**
 * URLs that a visitor may request, and who answers them.
 *
 * @param prefix covers itself and all below it, with any query
 * @param headers are added to each request, in place of any of the same name
 * @param cookies are there from the start
 */
public record Route(
    WebUrl prefix, Responder responder, Map<String, String> headers, Map<String, String> cookies) {
  /** Makes one exchange. */
  @FunctionalInterface
  public interface Responder {
    SiteResponse respond(SiteRequest request) throws Exception;
  }

  /** The prefix that a test gave, checked. */
  public static WebUrl prefix(String text) {
    WebUrl url = WebUrl.parse(Objects.requireNonNull(text, "The URL is null."), null);
    if (url == null || !Origins.isHttp(url) || !url.equals(url.asRequested().withQuery(null))) {
      throw new IllegalArgumentException(
          "Give an http or https URL with no query, such as https://cdn.example.com, and not \"%s\"."
              .formatted(text));
    }
    return url;
  }

  boolean covers(WebUrl url) {
    String path = prefix.path();
    return url.scheme().equals(prefix.scheme())
        && url.hostAndPort().equals(prefix.hostAndPort())
        && (url.path().equals(path)
            || url.path().startsWith(path.endsWith("/") ? path : path + "/"));
  }

  /** The rest of a covered URL's path, with no slash at its start. */
  static String below(WebUrl prefix, URI url) {
    String rest = url.getRawPath().substring(prefix.toUri().getRawPath().length());
    return rest.startsWith("/") ? rest.substring(1) : rest;
  }
}

package dev.hookline.test.dom.internal.fetch;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.net.URI;
import java.util.List;
import java.util.Map;

/**
 * Lets a server that has an address of its own answer for another, as a reverse proxy does.
 *
 * @param home the visitor's own site, to which the server may send the visitor back
 */
public record Alias(WebUrl prefix, WebUrl actual, Route.Responder server, WebUrl home)
    implements Route.Responder {
  @Override
  public SiteResponse respond(SiteRequest request) throws Exception {
    String query = request.url().getRawQuery();
    String rest = Route.below(prefix, request.url()) + (query == null ? "" : "?" + query);
    SiteRequest moved =
        SiteRequest.of(request.method(), URI.create(actual.toUri() + rest))
            .withBody(request.body());
    for (Map.Entry<String, List<String>> header : request.headers().entrySet()) {
      for (String value : header.getValue()) {
        moved = moved.withHeader(header.getKey(), value);
      }
    }
    return withPublicLocation(server.respond(moved), moved);
  }

  private SiteResponse withPublicLocation(SiteResponse response, SiteRequest request) {
    String header = response.header("Location");
    WebUrl location =
        header == null ? null : WebUrl.parse(header, WebUrl.parse(request.url().toString(), null));
    String own = actual.toString();
    // Sites that run in this process are all at localhost, so a whole URL may mean either.
    boolean leadsHome = header != null && header.startsWith(home.origin() + "/");
    if (location == null || leadsHome || !location.toString().startsWith(own)) {
      return response;
    }
    String folder = prefix + (prefix.path().endsWith("/") ? "" : "/");
    String rest = location.toString().substring(own.length());
    return response.withoutHeader("Location").withHeader("Location", folder + rest);
  }
}

package dev.hookline.test.dom.internal.site;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Makes single exchanges with one running server. It follows no redirect and keeps no cookie. */
public final class ServerClient {
  /** One for all sites, since Java 17 cannot close a client. HTTP/2 would add upgrade headers. */
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** The client works these out itself, and refuses to be told. */
  private static final Set<String> FRAMING = Set.of("connection", "content-length");

  private final URI url;
  private final Duration timeout;

  public ServerClient(URI url, Duration timeout) {
    this.url = SiteUrls.base(url);
    this.timeout = SiteLimits.checked(timeout);
  }

  public URI url() {
    return url;
  }

  public SiteResponse exchange(SiteRequest request) throws IOException, InterruptedException {
    SiteUrls.requireOrigin(url, request);
    Future<HttpResponse<byte[]>> pending =
        CLIENT.sendAsync(convert(request), head -> new BoundedBody(request));
    try {
      // The client's own timeout ends with the headers, so it would miss a body that drips.
      HttpResponse<byte[]> answer =
          pending.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
      return Compression.undo(request, convert(answer));
    } catch (TimeoutException e) {
      throw SiteLimits.tooSlow(request, timeout);
    } catch (ExecutionException e) {
      throw explain(request, e.getCause() == null ? e : e.getCause());
    } finally {
      pending.cancel(true);
    }
  }

  private static HttpRequest convert(SiteRequest request) {
    byte[] body = request.body();
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(request.url())
            .method(
                request.method(),
                body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
    request
        .headers()
        .forEach(
            (name, values) -> {
              if (!FRAMING.contains(name.toLowerCase(Locale.ROOT))) {
                values.forEach(value -> builder.header(name, value));
              }
            });
    return builder.build();
  }

  private static SiteResponse convert(HttpResponse<byte[]> answer) {
    SiteResponse response = SiteResponse.of(answer.statusCode()).withBody(answer.body());
    for (Map.Entry<String, List<String>> header : answer.headers().map().entrySet()) {
      for (String value : header.getValue()) {
        response = response.withHeader(header.getKey(), value);
      }
    }
    return response;
  }

  private IOException explain(SiteRequest request, Throwable cause) {
    if (cause instanceof ConnectException) {
      return new IOException(
          "Could not connect to %s for %s. Is the server running there?"
              .formatted(url.getAuthority(), request),
          cause);
    }
    if (cause instanceof SiteLimits.Exceeded limit) {
      return limit;
    }
    return new IOException("The server gave no whole response to " + request + ": " + cause, cause);
  }
}

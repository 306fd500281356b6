package dev.hookline.test.dom.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.html.FormData;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One HTTP request to a site. Immutable. The case of a header's name never matters. */
public final class SiteRequest {
  private final String method;
  private final URI url;
  private final Headers headers;
  private final byte[] body;

  private SiteRequest(String method, URI url, Headers headers, byte[] body) {
    this.method = method;
    this.url = url;
    this.headers = headers;
    this.body = body;
  }

  /**
   * A request with no headers and no body.
   *
   * @throws IllegalArgumentException if the method is not valid, or the URL is not absolute
   */
  public static SiteRequest of(String method, URI url) {
    if (!Headers.isToken(method)) {
      throw new IllegalArgumentException("\"" + method + "\" is not a valid HTTP method.");
    }
    if (!url.isAbsolute() || url.getRawAuthority() == null) {
      throw new IllegalArgumentException(
          "A request needs a URL with a scheme and a host, but got \"" + url + "\".");
    }
    return new SiteRequest(method, url, Headers.NONE, new byte[0]);
  }

  /** A copy with one more header. Any others of that name stay. */
  public SiteRequest withHeader(String name, String value) {
    return new SiteRequest(method, url, headers.adding(name, value), body);
  }

  /** A copy with no header of this name. */
  public SiteRequest withoutHeader(String name) {
    return new SiteRequest(method, url, headers.without(name), body);
  }

  /** A copy with this body. */
  public SiteRequest withBody(byte[] body) {
    return new SiteRequest(method, url, headers, body.clone());
  }

  /** The method, such as {@code GET}. */
  public String method() {
    return method;
  }

  /** The whole URL. */
  public URI url() {
    return url;
  }

  /** The URL's path, decoded, such as {@code /owners/7}. */
  public String path() {
    return url.getPath().isEmpty() ? "/" : url.getPath();
  }

  /** The parameters in the URL's query, decoded as UTF-8. */
  public FormData query() {
    String query = Objects.requireNonNullElse(url.getRawQuery(), "");
    return FormBodies.urlEncoded(query.getBytes(UTF_8), UTF_8);
  }

  /** The first header with this name, or null if there is none. */
  public @Nullable String header(String name) {
    return headers.first(name);
  }

  /** The values of every header, by name. */
  public Map<String, List<String>> headers() {
    return headers.asMap();
  }

  /** The value of the first cookie with this name, as it was sent, or null if there is none. */
  public @Nullable String cookie(String name) {
    for (String header : headers.all("Cookie")) {
      for (String cookie : header.split(";", -1)) {
        String[] sides = cookie.split("=", 2);
        if (sides.length == 2 && sides[0].strip().equals(name)) {
          return sides[1].strip();
        }
      }
    }
    return null;
  }

  /** A copy of the body, which is empty if there is none. */
  public byte[] body() {
    return body.clone();
  }

  /** The body as text, in the charset of the {@code Content-Type} or else UTF-8. */
  public String text() {
    return new String(body, HeaderValue.parse(header("Content-Type")).charset());
  }

  /**
   * The fields and files in a URL-encoded or multipart body, in the same charset as {@link #text}.
   * A request with no body has none: a form that is sent by GET is in the {@link #query}.
   *
   * @throws IllegalStateException if the body is of another type, or is malformed
   */
  public FormData formData() {
    if (body.length == 0) {
      return FormData.empty();
    }
    HeaderValue type = HeaderValue.parse(header("Content-Type"));
    return switch (type.type()) {
      case "application/x-www-form-urlencoded" -> FormBodies.urlEncoded(body, type.charset());
      case "multipart/form-data" -> FormBodies.multipart(body, type, type.charset());
      default ->
          throw new IllegalStateException(
              "The body of %s has the type \"%s\", which is not form data. Read it with text()."
                  .formatted(this, type.type()));
    };
  }

  /** The method and the URL. */
  @Override
  public String toString() {
    return method + " " + url;
  }
}

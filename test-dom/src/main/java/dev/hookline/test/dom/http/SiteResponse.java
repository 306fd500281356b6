package dev.hookline.test.dom.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.test.dom.internal.body.Bodies;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP response from a site. Immutable. The case of a header's name never matters.
 *
 * <pre>{@code
 * SiteResponse.html("<h1>No such owner</h1>").withStatus(404);
 * SiteResponse.redirect("/home").withHeader("Set-Cookie", "user=ada; Path=/");
 * SiteResponse.of(200).withBody("text/css", ".modal { display: none }");
 * }</pre>
 */
public final class SiteResponse {
  static {
    Bodies.install(
        new Bodies.Access() {
          @Override
          public byte[] bodyOf(Object response) {
            return ((SiteResponse) response).body;
          }

          @Override
          public Object sharing(Object response, byte[] body) {
            return ((SiteResponse) response).sharingBody(body);
          }
        });
  }

  private final int status;
  private final Headers headers;
  private final byte[] body;

  private SiteResponse(int status, Headers headers, byte[] body) {
    if (status < 100 || status > 999) {
      throw new IllegalArgumentException(
          "An HTTP status has three digits, but got " + status + ".");
    }
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /** A response with no headers and no body. */
  public static SiteResponse of(int status) {
    return new SiteResponse(status, Headers.NONE, new byte[0]);
  }

  /** A page with the status 200, in UTF-8. */
  public static SiteResponse html(String html) {
    return of(200).withBody("text/html", html);
  }

  /** A redirect with the status 302. The location may be relative to the request's URL. */
  public static SiteResponse redirect(String location) {
    return of(302).withHeader("Location", location);
  }

  /** A copy with this status. */
  public SiteResponse withStatus(int status) {
    return new SiteResponse(status, headers, body);
  }

  /** A copy with one more header. Any others of that name stay, as {@code Set-Cookie} needs. */
  public SiteResponse withHeader(String name, String value) {
    return new SiteResponse(status, headers.adding(name, value), body);
  }

  /** A copy with no header of this name. */
  public SiteResponse withoutHeader(String name) {
    return new SiteResponse(status, headers.without(name), body);
  }

  /** A copy with this body, and the same headers. */
  public SiteResponse withBody(byte[] body) {
    return sharingBody(body.clone());
  }

  /**
   * A copy with this text as its body, and this {@code Content-Type}. The text is encoded in the
   * charset that the type names. If it names none, {@code charset=utf-8} is added.
   *
   * @throws IllegalArgumentException if Java does not know the charset
   */
  public SiteResponse withBody(String contentType, String text) {
    String charset = HeaderValue.parse(contentType).parameters().get("charset");
    return withoutHeader("Content-Type")
        .withHeader("Content-Type", charset == null ? contentType + "; charset=utf-8" : contentType)
        .withBody(text.getBytes(charset == null ? UTF_8 : Charset.forName(charset)));
  }

  private SiteResponse sharingBody(byte[] shared) {
    return new SiteResponse(status, headers, shared);
  }

  /** The status, such as 200. */
  public int status() {
    return status;
  }

  /** The first header with this name, or null if there is none. */
  public @Nullable String header(String name) {
    return headers.first(name);
  }

  /** The values of every header, by name. */
  public Map<String, List<String>> headers() {
    return headers.asMap();
  }

  /** A copy of the body, which is empty if there is none. */
  public byte[] body() {
    return body.clone();
  }

  /** The body as text, in the charset of the {@code Content-Type} or else UTF-8. */
  public String text() {
    return new String(body, HeaderValue.parse(header("Content-Type")).charset());
  }

  /** The status, the type and the size. */
  @Override
  public String toString() {
    String type = header("Content-Type");
    return status + (type == null ? "" : " " + type) + ", " + body.length + " bytes";
  }
}

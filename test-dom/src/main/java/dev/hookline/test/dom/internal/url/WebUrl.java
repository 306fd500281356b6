package dev.hookline.test.dom.internal.url;

import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A URL of the WHATWG URL Standard, which accepts and repairs much that {@link URI} refuses. Each
 * part is normalised and percent-encoded, and is held without its delimiter.
 *
 * @param userInfo the name, then a colon and the password if there is one; empty for neither
 * @param host null for a URL such as {@code mailto:a@b.test}; an IPv6 address has its brackets
 * @param port -1 if there is none, or if it is the scheme's default
 * @param query null if there is no question mark
 * @param fragment null if there is no number sign
 */
public record WebUrl(
    String scheme,
    String userInfo,
    @Nullable String host,
    int port,
    String path,
    @Nullable String query,
    @Nullable String fragment) {

  /** The URL that the text stands for, resolved against the base; null if a browser refuses it. */
  public static @Nullable WebUrl parse(String text, @Nullable WebUrl base) {
    return UrlParser.parse(text, base);
  }

  /** The scheme, host and port as {@code location.origin} gives them, or the text "null". */
  public String origin() {
    if (scheme.equals("blob")) {
      WebUrl inner = parse(path, null);
      return inner != null && inner.scheme.matches("https?") ? inner.origin() : "null";
    }
    return defaultPort(scheme) < 0 ? "null" : scheme + "://" + hostAndPort();
  }

  /** The host with any port, as {@code location.host} gives it. */
  public String hostAndPort() {
    return (host == null ? "" : host) + (port < 0 ? "" : ":" + port);
  }

  /** This URL with another query, which is encoded as needed, or with none for null. */
  public WebUrl withQuery(@Nullable String text) {
    String encoded = text == null ? null : PercentEncoding.forQuery(scheme).encode(text);
    return new WebUrl(scheme, userInfo, host, port, path, encoded, fragment);
  }

  /** This URL with another fragment, which is encoded as needed, or with none for null. */
  public WebUrl withFragment(@Nullable String text) {
    String encoded = text == null ? null : PercentEncoding.FRAGMENT.encode(text);
    return new WebUrl(scheme, userInfo, host, port, path, query, encoded);
  }

  /** This URL without the parts that a request leaves out: the user's name and the fragment. */
  public WebUrl asRequested() {
    return new WebUrl(scheme, "", host, port, path, query, null);
  }

  /** Whether the path is plain text, as in {@code about:blank}, and not a list of segments. */
  public boolean hasOpaquePath() {
    return host == null && !path.startsWith("/");
  }

  /**
   * The same URL, with the characters that {@link URI} refuses percent-encoded.
   *
   * @throws IllegalStateException for a URL with nothing after its scheme, which no URI can be
   */
  public URI toUri() {
    try {
      return new URI(
          new WebUrl(
                  scheme,
                  forUri(userInfo),
                  host == null || host.startsWith("[") ? host : forUri(host),
                  port,
                  forUri(path),
                  query == null ? null : forUri(query),
                  fragment == null ? null : forUri(fragment))
              .toString());
    } catch (URISyntaxException empty) {
      throw new IllegalStateException("java.net.URI cannot hold the URL " + this, empty);
    }
  }

  private static String forUri(String part) {
    return PercentEncoding.URI.encode(part).replaceAll("%(?!\\p{XDigit}{2})", "%25");
  }

  /** The URL as {@code href} gives it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(scheme).append(':');
    if (host != null) {
      text.append("//").append(userInfo.isEmpty() ? "" : userInfo + "@").append(hostAndPort());
    } else if (path.startsWith("//")) {
      // Without this, the first segment would be read back as a host.
      text.append("/.");
    }
    text.append(path);
    if (query != null) {
      text.append('?').append(query);
    }
    if (fragment != null) {
      text.append('#').append(fragment);
    }
    return text.toString();
  }

  static int defaultPort(String scheme) {
    return switch (scheme) {
      case "http", "ws" -> 80;
      case "https", "wss" -> 443;
      case "ftp" -> 21;
      default -> -1;
    };
  }

  /** Whether URLs of this scheme always have a host and a path, and take a backslash as a slash. */
  static boolean isSpecial(String scheme) {
    return defaultPort(scheme) >= 0 || scheme.equals("file");
  }
}

package dev.hookline.test.dom.internal.url;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How URLs stand to each other, for cookies and for the headers that name a request's source. */
public final class Origins {
  private static final Pattern IP_ADDRESS = Pattern.compile("\\[.*|[0-9.]+");
  private static final Pattern LOOPBACK =
      Pattern.compile("(.*\\.)?localhost\\.?|127\\.[0-9.]+|\\[::1]");

  private Origins() {}

  public static boolean isHttp(WebUrl url) {
    return url.scheme().equals("http") || url.scheme().equals("https");
  }

  /** Whether a browser takes it to be secure, as it does https and this very machine. */
  public static boolean isTrustworthy(WebUrl url) {
    return url.scheme().equals("https") || LOOPBACK.matcher(host(url)).matches();
  }

  public static boolean isSameOrigin(WebUrl one, WebUrl other) {
    return one.origin().equals(other.origin());
  }

  public static boolean isSameSite(WebUrl one, WebUrl other) {
    return one.scheme().equals(other.scheme()) && site(one).equals(site(other));
  }

  /**
   * The last two labels of the host, which stand in for the public suffix list. Null for an IP
   * address or a single label.
   */
  public static @Nullable String registeredDomain(WebUrl url) {
    String host = host(url);
    int lastDot = host.lastIndexOf('.');
    return lastDot < 0 || IP_ADDRESS.matcher(host).matches()
        ? null
        : host.substring(host.lastIndexOf('.', lastDot - 1) + 1);
  }

  private static String site(WebUrl url) {
    return Objects.requireNonNullElse(registeredDomain(url), host(url));
  }

  private static String host(WebUrl url) {
    return Objects.requireNonNullElse(url.host(), "");
  }
}

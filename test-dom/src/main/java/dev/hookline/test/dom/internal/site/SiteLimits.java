package dev.hookline.test.dom.internal.site;

import dev.hookline.test.dom.http.SiteRequest;
import java.io.IOException;
import java.time.Duration;

/** How long a site may take and how much it may send, with the errors for going over. */
public final class SiteLimits {
  /** The time for one whole exchange, unless the test gives another. */
  public static final Duration TIMEOUT = Duration.ofSeconds(30);

  /** The most bytes in one response's body, after any decompression. */
  public static final int MAX_BODY = 32 << 20;

  /** A site went over a limit. The message says all that there is to say. */
  static final class Exceeded extends IOException {
    private static final long serialVersionUID = 1;

    private Exceeded(String message) {
      super(message);
    }
  }

  private SiteLimits() {}

  /** Returns the timeout that a test gave, if it is usable. */
  public static Duration checked(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("The timeout must be positive, but is " + timeout + ".");
    }
    return timeout;
  }

  public static IOException tooSlow(SiteRequest request, Duration timeout) {
    long millis = timeout.toMillis();
    return new Exceeded(
        "The site did not finish answering %s within %s. If it needs longer, give the site a longer timeout."
            .formatted(request, millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms"));
  }

  public static IOException tooLarge(SiteRequest request) {
    return new Exceeded(
        "The response to %s is larger than the limit of %s MiB."
            .formatted(request, MAX_BODY >> 20));
  }
}

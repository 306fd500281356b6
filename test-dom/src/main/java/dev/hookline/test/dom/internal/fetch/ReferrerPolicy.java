package dev.hookline.test.dom.internal.fetch;

import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How much of a page's URL its requests give away. */
public enum ReferrerPolicy {
  NO_REFERRER,
  NO_REFERRER_WHEN_DOWNGRADE,
  SAME_ORIGIN,
  ORIGIN,
  STRICT_ORIGIN,
  ORIGIN_WHEN_CROSS_ORIGIN,
  STRICT_ORIGIN_WHEN_CROSS_ORIGIN,
  UNSAFE_URL;

  public static final ReferrerPolicy DEFAULT = STRICT_ORIGIN_WHEN_CROSS_ORIGIN;

  private static final int LONGEST = 4096;

  /** The policy with this name, or this one if there is none. */
  public ReferrerPolicy overriddenBy(String name) {
    for (ReferrerPolicy policy : values()) {
      if (policy.name().replace('_', '-').equalsIgnoreCase(name)) {
        return policy;
      }
    }
    return this;
  }

  /** The last known policy in a response's {@code Referrer-Policy}, or else this one. */
  public ReferrerPolicy overriddenBy(SiteResponse response) {
    ReferrerPolicy policy = this;
    for (String header : response.headers().getOrDefault("Referrer-Policy", List.of())) {
      for (String name : header.split(",", -1)) {
        policy = policy.overriddenBy(name.trim());
      }
    }
    return policy;
  }

  /** The same for a {@code <meta name=referrer>}, which also takes some older names. */
  public ReferrerPolicy overriddenByMeta(String content) {
    return switch (content.toLowerCase(Locale.ROOT)) {
      case "never", "none" -> NO_REFERRER;
      case "always" -> UNSAFE_URL;
      case "default" -> DEFAULT;
      case "origin-when-crossorigin" -> ORIGIN_WHEN_CROSS_ORIGIN;
      default -> overriddenBy(content);
    };
  }

  /** What the {@code Referer} header says on the way from one URL to another; null for none. */
  @Nullable WebUrl referrer(WebUrl from, WebUrl to) {
    WebUrl origin = new WebUrl(from.scheme(), "", from.host(), from.port(), "/", null, null);
    WebUrl whole = from.toString().length() > LONGEST ? origin : from.asRequested();
    boolean same = Origins.isSameOrigin(from, to);
    boolean downgrade = from.scheme().equals("https") && !to.scheme().equals("https");
    return switch (this) {
      case NO_REFERRER -> null;
      case NO_REFERRER_WHEN_DOWNGRADE -> downgrade ? null : whole;
      case SAME_ORIGIN -> same ? whole : null;
      case ORIGIN -> origin;
      case STRICT_ORIGIN -> downgrade ? null : origin;
      case ORIGIN_WHEN_CROSS_ORIGIN -> same ? whole : origin;
      case STRICT_ORIGIN_WHEN_CROSS_ORIGIN -> same ? whole : STRICT_ORIGIN.referrer(from, to);
      case UNSAFE_URL -> whole;
    };
  }
}

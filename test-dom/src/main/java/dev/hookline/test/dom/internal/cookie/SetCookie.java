package dev.hookline.test.dom.internal.cookie;

import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one {@code Set-Cookie} header, and refuses what Chromium refuses. */
final class SetCookie {
  private static final int LONGEST_PAIR = 4096;
  private static final int LONGEST_ATTRIBUTE = 1024;
  private static final Duration LONGEST_LIFE = Duration.ofDays(400);
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");
  private static final Pattern SECONDS = Pattern.compile("[-+]?[0-9]+");
  private static final Pattern PREFIX = Pattern.compile("(?i)__(host-http|host|http|secure)-");

  private final String name;
  private final String value;
  private final Map<String, String> attributes = new HashMap<>();
  private final WebUrl url;

  SetCookie(String header, WebUrl url) {
    this.url = url;
    String[] parts = header.split(";", -1);
    int equals = parts[0].indexOf('=');
    name = equals < 0 ? "" : parts[0].substring(0, equals).trim();
    value = parts[0].substring(equals + 1).trim();
    for (int i = 1; i < parts.length; i++) {
      String[] sides = parts[i].split("=", 2);
      String text = sides.length == 2 ? sides[1].trim() : "";
      if (text.length() <= LONGEST_ATTRIBUTE) {
        attributes.put(sides[0].trim().toLowerCase(Locale.ROOT), text);
      }
    }
  }

  /**
   * The cookie, or null if it is refused.
   *
   * @param serverNow the server's own time, against which {@code Expires} is measured
   */
  @Nullable Cookie toCookie(Instant now, Instant serverNow) {
    String domain = domain();
    boolean secure = attributes.containsKey("secure");
    String sameSite = sameSite();
    if (domain == null
        || !isWellFormed()
        || !meetsPrefix(domain)
        || (secure ? !Origins.isTrustworthy(url) : sameSite.equals("none"))) {
      return null;
    }
    return new Cookie(name, value, domain, path(), secure, sameSite, now, expiry(now, serverNow));
  }

  private boolean isWellFormed() {
    String both = name + value;
    return !both.isEmpty()
        && both.length() <= LONGEST_PAIR
        && !CONTROL.matcher(both).find()
        && !(name.isEmpty() && (value.contains("=") || PREFIX.matcher(value).lookingAt()));
  }

  private boolean meetsPrefix(String domain) {
    Matcher found = PREFIX.matcher(name);
    if (!found.lookingAt()) {
      return true;
    }
    String prefix = found.group(1).toLowerCase(Locale.ROOT);
    boolean wholeHost = !domain.startsWith(".") && "/".equals(attributes.get("path"));
    return attributes.containsKey("secure")
        && (wholeHost || !prefix.contains("host"))
        && (attributes.containsKey("httponly") || !prefix.contains("http"));
  }

  private @Nullable String domain() {
    String given = attributes.getOrDefault("domain", "").toLowerCase(Locale.ROOT);
    if (given.isEmpty()) {
      return url.hostAndPort();
    }
    String domain = given.startsWith(".") ? given : "." + given;
    String host = "." + url.host();
    String registered = Origins.registeredDomain(url);
    if (registered == null) {
      return domain.equals(host) ? url.hostAndPort() : null;
    }
    return host.endsWith(domain) && domain.endsWith("." + registered) ? domain : null;
  }

  private String path() {
    String given = attributes.getOrDefault("path", "");
    return given.startsWith("/")
        ? given
        : url.path().substring(0, Math.max(1, url.path().lastIndexOf('/')));
  }

  private String sameSite() {
    String given = attributes.getOrDefault("samesite", "").toLowerCase(Locale.ROOT);
    return Set.of("strict", "lax", "none").contains(given) ? given : "";
  }

  private Instant expiry(Instant now, Instant serverNow) {
    String maxAge = attributes.getOrDefault("max-age", "");
    if (SECONDS.matcher(maxAge).matches()) {
      double seconds = Math.min(Double.parseDouble(maxAge), (double) LONGEST_LIFE.toSeconds());
      return now.plusSeconds((long) Math.max(0, seconds));
    }
    Instant expires = CookieDates.parse(attributes.get("expires"));
    if (expires == null) {
      return Instant.MAX;
    }
    Duration life = Duration.between(serverNow, expires);
    return now.plus(life.compareTo(LONGEST_LIFE) < 0 ? life : LONGEST_LIFE);
  }
}

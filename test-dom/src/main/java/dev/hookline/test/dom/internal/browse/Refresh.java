package dev.hookline.test.dom.internal.browse;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code Refresh} header or its {@code <meta>} asks for.
 *
 * @param url empty for the page itself
 */
record Refresh(Duration delay, String url) {
  private static final Pattern CONTENT =
      Pattern.compile(
          "(?is)\\s*(?=[0-9.])0*([0-9]{0,9})(?:\\.[0-9.]*)?(?:(?=[\\s;,])\\s*[;,]?\\s*(?:url\\s*=\\s*)?(.*))?");

  /** Null if a browser ignores it. */
  static @Nullable Refresh parse(String content) {
    Matcher parts = CONTENT.matcher(content);
    if (!parts.matches()) {
      return null;
    }
    String url = Objects.requireNonNullElse(parts.group(2), "").trim();
    if (url.startsWith("'") || url.startsWith("\"")) {
      int end = url.lastIndexOf(url.charAt(0));
      url = url.substring(1, end > 0 ? end : url.length());
    }
    return new Refresh(Duration.ofSeconds(Long.parseLong("0" + parts.group(1))), url);
  }

  /** Of several, Chromium takes the soonest, and then the last. */
  static @Nullable Refresh soonest(List<String> contents) {
    Refresh soonest = null;
    for (String content : contents) {
      Refresh refresh = parse(content);
      if (refresh != null && (soonest == null || refresh.delay.compareTo(soonest.delay) <= 0)) {
        soonest = refresh;
      }
    }
    return soonest;
  }
}

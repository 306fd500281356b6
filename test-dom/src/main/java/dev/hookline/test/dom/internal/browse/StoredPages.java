package dev.hookline.test.dom.internal.browse;

import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.fetch.Fetched;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The latest response to a GET for each URL, which Back and Forward show in place of asking again.
 * It stands in for that one use of a browser's HTTP cache.
 */
final class StoredPages {
  private final Map<WebUrl, SiteResponse> byUrl = new LinkedHashMap<>();
  private final int most;

  StoredPages(int most) {
    this.most = most;
  }

  /** Whether a browser may show it again without asking the site. */
  static boolean isStorable(SiteResponse response) {
    return response.headers().getOrDefault("Cache-Control", List.of()).stream()
        .noneMatch(value -> value.toLowerCase(Locale.ROOT).contains("no-store"));
  }

  @Nullable SiteResponse get(WebUrl url) {
    return byUrl.get(url.asRequested());
  }

  /** Takes in each exchange of a navigation. A POST that succeeds outdates the page at its URL. */
  void update(Fetched fetched) {
    fetched.redirects().forEach(step -> byUrl.remove(step.request().url().asRequested()));
    SiteResponse response = fetched.response();
    boolean isGet = fetched.request().body() == null;
    if (response == null || (!isGet && response.status() >= 400)) {
      return;
    }
    WebUrl url = fetched.request().url().asRequested();
    byUrl.remove(url);
    if (isGet && Responses.isPage(response) && isStorable(response)) {
      byUrl.put(url, response);
      if (byUrl.size() > most) {
        byUrl.remove(byUrl.keySet().iterator().next());
      }
    }
  }
}

package dev.hookline.test.dom.internal.assertion;

import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.internal.query.TextMatch;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Checks on a screen's address, title and status. */
public final class PageChecks {
  private PageChecks() {}

  /** The path may be given as it is encoded in the URL, or decoded. */
  public static Check<Screen> path(String path) {
    Objects.requireNonNull(path, "The path is null.");
    return screen -> {
      URI url = screen.url();
      boolean holds = path.equals(url.getPath()) || path.equals(url.getRawPath());
      return verdict(
          screen,
          holds,
          "path " + Verdict.quote(path),
          "its path is " + Verdict.quote(url.getPath()));
    };
  }

  /** The whole query as it stands in the URL, without its question mark. */
  public static Check<Screen> query(String query) {
    Objects.requireNonNull(query, "The query is null.");
    return screen -> {
      String actual = queryOf(screen);
      return verdict(
          screen, query.equals(actual), "query " + Verdict.quote(query), describeQuery(actual));
    };
  }

  /** One parameter has exactly these values, decoded and in order. None means that it is absent. */
  public static Check<Screen> queryParameter(String name, List<String> values) {
    Objects.requireNonNull(name, "The parameter's name is null.");
    List<String> expected = List.copyOf(values);
    return screen -> {
      String query = queryOf(screen);
      List<String> actual =
          SiteRequest.of("GET", URI.create("http://localhost/?" + query)).query().getAll(name);
      String claim =
          "have " + (expected.isEmpty() ? "no" : "the") + " query parameter " + Verdict.quote(name);
      String with = expected.stream().map(Verdict::quote).collect(Collectors.joining(" and "));
      return new Verdict(
          screen,
          actual.equals(expected),
          () -> expected.isEmpty() ? claim : claim + " with " + with,
          () -> describeQuery(query));
    };
  }

  public static Check<Screen> title(TextMatch match) {
    return screen -> {
      String title = screen.title();
      return new Verdict(
          screen,
          match.test(title),
          () -> "have the title " + match,
          () -> "its title is " + Verdict.quote(title));
    };
  }

  public static Check<Screen> status(int status) {
    return screen -> {
      int actual = screen.status();
      return verdict(screen, actual == status, "status " + status, "its status is " + actual);
    };
  }

  private static String queryOf(Screen screen) {
    return Objects.requireNonNullElse(screen.url().getRawQuery(), "");
  }

  private static String describeQuery(String query) {
    return query.isEmpty() ? "it has no query" : "its query is " + Verdict.quote(query);
  }

  private static Verdict verdict(Screen screen, boolean holds, String claim, String found) {
    return new Verdict(screen, holds, () -> "have the " + claim, () -> found);
  }
}

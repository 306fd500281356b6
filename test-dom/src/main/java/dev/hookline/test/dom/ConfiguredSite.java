package dev.hookline.test.dom;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.fetch.Alias;
import dev.hookline.test.dom.internal.fetch.Fetcher;
import dev.hookline.test.dom.internal.fetch.LocalFiles;
import dev.hookline.test.dom.internal.fetch.Route;
import dev.hookline.test.dom.internal.site.SiteUrls;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A site with the headers, cookies and other origins that a test has added. Immutable. */
record ConfiguredSite(
    Site site, Map<String, String> headers, Map<String, String> cookies, List<Route> others)
    implements Site {
  /** The address of a site that has none of its own, and so answers for any. */
  static final URI ANYWHERE = URI.create("http://localhost/");

  /** These follow from the request itself. */
  private static final Set<String> RESERVED =
      Set.of("content-length", "content-type", "cookie", "host");

  static ConfiguredSite of(Site site) {
    return Objects.requireNonNull(site, "The site is null.") instanceof ConfiguredSite configured
        ? configured
        : new ConfiguredSite(site, Map.of(), Map.of(), List.of());
  }

  @Override
  public SiteResponse respond(SiteRequest request) throws Exception {
    return site.respond(request);
  }

  @Override
  public URI url() {
    return site.url();
  }

  @Override
  public Site withHeader(String name, String value) {
    // This refuses a malformed header now, and not at the first request.
    SiteRequest.of("GET", ANYWHERE).withHeader(name, value);
    if (RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(
          "The header "
              + name
              + " follows from each request, and cannot be set."
              + (name.equalsIgnoreCase("Cookie") ? " Use withCookie(name, value)." : ""));
    }
    return new ConfiguredSite(site, with(headers, name, value), cookies, others);
  }

  @Override
  public Site withCookie(String name, String value) {
    Fetcher.setCookie(name, Objects.requireNonNull(value, "The cookie's value is null."), home());
    return new ConfiguredSite(site, headers, with(cookies, name, value), others);
  }

  @Override
  public Site mapping(String url, Site other) {
    WebUrl prefix = Route.prefix(url);
    ConfiguredSite mapped = of(other);
    Route.Responder responder =
        mapped.hasOwnAddress()
            ? new Alias(prefix, mapped.home(), mapped::respond, home())
            : mapped::respond;
    List<Route> added = new ArrayList<>(mapped.others);
    added.add(new Route(prefix, responder, mapped.headers, mapped.cookies));
    return adding(added);
  }

  @Override
  public Site mapping(String url, Path fileOrFolder) {
    WebUrl prefix = Route.prefix(url);
    return adding(
        List.of(new Route(prefix, new LocalFiles(prefix, fileOrFolder), Map.of(), Map.of())));
  }

  /** MockMvc is at an equal URL, but by its own choice, and it refuses any other. */
  @SuppressWarnings("ReferenceEquality")
  private boolean hasOwnAddress() {
    return url() != ANYWHERE;
  }

  /** What a relative address starts from. */
  WebUrl home() {
    return Route.prefix(SiteUrls.base(url()).toString());
  }

  /** The site's whole origin, and then what is mapped. */
  List<Route> routes() {
    Route own = new Route(Route.prefix(home().origin()), site::respond, headers, cookies);
    return Stream.concat(Stream.of(own), others.stream()).toList();
  }

  private Site adding(List<Route> routes) {
    return new ConfiguredSite(
        site, headers, cookies, Stream.concat(others.stream(), routes.stream()).toList());
  }

  private static Map<String, String> with(Map<String, String> map, String name, String value) {
    Map<String, String> copy = new LinkedHashMap<>(map);
    copy.remove(name);
    copy.put(name, value);
    return copy;
  }
}

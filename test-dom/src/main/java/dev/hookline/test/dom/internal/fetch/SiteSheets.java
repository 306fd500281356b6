package dev.hookline.test.dom.internal.fetch;

import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.body.Bodies;
import dev.hookline.test.dom.internal.style.sheet.SheetElements;
import dev.hookline.test.dom.internal.style.sheet.SheetSource;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.io.IOException;
import java.util.Objects;

/** Fetches the style sheets of one page, as its visitor. */
public record SiteSheets(Fetcher fetcher, WebUrl page, ReferrerPolicy policy)
    implements SheetSource {
  @Override
  public Answer fetch(WebUrl url) {
    Fetched fetched;
    try {
      fetched = fetcher.fetch(Request.sheet(page, policy, url));
    } catch (IOException failure) {
      return new Refusal(String.valueOf(failure.getMessage()).replaceFirst("\\.$", ""));
    }
    SiteResponse response = fetched.response();
    WebUrl last = fetched.request().url();
    if (response == null) {
      String where =
          fetched.redirects().isEmpty() ? "it is" : "it redirects to " + last + ", which is";
      return new Refusal(where + " outside the site. Give it a file with site.mapping(...)");
    }
    if (response.status() / 100 != 2) {
      return new Refusal("the site answered " + response.status());
    }
    String type = Objects.requireNonNullElse(response.header("Content-Type"), "");
    if ("nosniff".equalsIgnoreCase(response.header("X-Content-Type-Options"))
        && (type.isEmpty() || !SheetElements.isCssResponse(type))) {
      String found = type.isEmpty() ? "missing" : type;
      return new Refusal("its content type is " + found + ", and nosniff requires text/css");
    }
    return new Content(Bodies.of(response), type, last);
  }
}

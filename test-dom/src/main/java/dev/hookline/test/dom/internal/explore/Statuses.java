package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.browse.Load;
import dev.hookline.test.dom.internal.fetch.Fetched;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.internal.explore.BrokenRule;

/** The rule that every site has to keep: no error of the server's, and no broken link. */
public final class Statuses {
  private Statuses() {}

  /** Throws a {@link BrokenRule} that names the request. */
  public static void check(Load load) {
    Fetched fetched = load.fetched();
    SiteResponse response = fetched.response();
    if (response == null) {
      return;
    }
    int status = response.status();
    boolean isBroken = (status == 404 || status == 410) && !load.mayMiss();
    if (status >= 500 || isBroken) {
      String way = fetched.redirects().isEmpty() ? "" : ", after " + fetched.describeRedirects();
      throw new BrokenRule(
          isBroken ? "A link is broken" : "The server failed",
          Descriptions.shorten(fetched.request().toString(), 300)
              + " has the status "
              + status
              + way
              + ".",
          null);
    }
  }
}

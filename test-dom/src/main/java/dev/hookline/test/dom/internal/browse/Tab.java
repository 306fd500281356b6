package dev.hookline.test.dom.internal.browse;

import dev.hookline.test.dom.http.Download;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.action.LastAction;
import dev.hookline.test.dom.internal.browse.Navigation.Kind;
import dev.hookline.test.dom.internal.fetch.Fetched;
import dev.hookline.test.dom.internal.fetch.Fetcher;
import dev.hookline.test.dom.internal.fetch.Request;
import dev.hookline.test.dom.internal.fetch.Route;
import dev.hookline.test.dom.internal.fetch.SiteSheets;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.url.WebUrl;
import dev.hookline.test.dom.internal.window.SessionHistory;
import dev.hookline.test.internal.Driver;
import dev.hookline.test.internal.Ring;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A visitor's one window: the page that it shows, its history and its downloads. */
public final class Tab {
  /** As in Chromium. */
  private static final int MOST_ENTRIES = 50;

  private static final int MOST_DOWNLOADS = 100;
  private static final SiteResponse EMPTY = SiteResponse.html("");

  private final WebUrl home;
  private final Driver driver;
  private final Supplier<Page> emptyPages;
  private final LastAction action;
  private final Fetcher fetcher;
  private final RefreshTimer refreshes;
  private final SessionHistory history = new SessionHistory(MOST_ENTRIES);
  private final StoredPages stored = new StoredPages(MOST_ENTRIES);
  private final Ring<Download> downloads = new Ring<>(MOST_DOWNLOADS);
  private @Nullable Shown shown;
  private @Nullable Navigation pending;
  private @Nullable Load lastLoad;
  private boolean isFromHistory;
  private boolean userIsActing;

  private record Shown(Visit visit, LoadedPage loaded) {}

  /**
   * Makes a tab that shows nothing yet.
   *
   * @param emptyPages gives a page that takes the place of the last one
   */
  public Tab(
      WebUrl home,
      List<Route> routes,
      Driver driver,
      Supplier<Page> emptyPages,
      LastAction action) {
    this.home = home;
    this.driver = driver;
    this.emptyPages = emptyPages;
    this.action = action;
    fetcher = new Fetcher(routes, driver.root().scheduler.clock());
    refreshes = new RefreshTimer(driver);
  }

  public Fetcher fetcher() {
    return fetcher;
  }

  /** The latest navigation, whether or not it brought a page. */
  public Load lastLoad() {
    return Objects.requireNonNull(lastLoad);
  }

  public SiteResponse response() {
    return shown().visit.response;
  }

  public Map<String, String> cookies() {
    return fetcher.cookies().values(shown().loaded.url());
  }

  public List<Download> downloads() {
    return List.copyOf(downloads.toList());
  }

  /** Goes to an address as if the user had typed it. A relative one starts from the site's. */
  public void visit(String address) {
    WebUrl url = WebUrl.parse(address, home);
    if (url == null) {
      throw new IllegalArgumentException(
          "Cannot visit \"" + address + "\": it is not a path or a URL.");
    }
    if (!fetcher.reaches(url)) {
      throw new IllegalArgumentException(
          "Cannot visit %s: it is outside the site, which is at %s. Add its origin with site.mapping(...)."
              .formatted(url, home));
    }
    if (shown != null && shown.loaded.hasFragment(url)) {
      shown.loaded.address().goToFragment(url);
    } else {
      boolean again = shown != null && url.equals(shown.loaded.url());
      pending = new Navigation(Request.typed(url), again ? Kind.REPLACE : Kind.PUSH);
    }
  }

  /** Sends the page's request again, with its body if it was a POST. */
  public void reload() {
    pending =
        new Navigation(shown().visit.fetched.request().withUrl(shown().loaded.url()), Kind.RELOAD);
  }

  /** Runs an action of the user's to its end on one page, and then goes where it last asked to. */
  public void during(Runnable userAction) {
    userIsActing = true;
    try {
      userAction.run();
    } finally {
      userIsActing = false;
      proceed();
    }
  }

  /** Says which page this is and how the visitor came to it. */
  public String describe() {
    if (shown == null) {
      return "";
    }
    Fetched fetched = shown.visit.fetched;
    String method = fetched.request().body() == null ? "" : "POST ";
    return "Page: %s%s, status %s%s."
        .formatted(
            method,
            shown.loaded.url(),
            shown.visit.response.status(),
            fetched.redirects().isEmpty()
                ? ""
                : ", redirected from " + fetched.describeRedirects());
  }

  private Shown shown() {
    return Objects.requireNonNull(shown);
  }

  private void request(Navigation navigation) {
    pending = navigation;
    if (!userIsActing) {
      driver.root().scheduler.execute(() -> inTask(this::proceed));
    }
  }

  /** No call of the test's is there to throw from, so the driver keeps an error for the next. */
  private void inTask(Runnable step) {
    if (!driver.root().isDestroyed()) {
      shown().loaded.page().events().runListener(step);
    }
  }

  private void proceed() {
    Navigation navigation = pending;
    pending = null;
    if (navigation != null) {
      refreshes.resetCounts();
      load(navigation);
    }
  }

  private void load(Navigation navigation) {
    Fetched fetched = fetch(navigation);
    boolean mayMiss = isFromHistory || navigation.isSearch() || navigation.kind() == Kind.RELOAD;
    lastLoad = new Load(fetched, mayMiss);
    stored.update(fetched);
    SiteResponse response = fetched.response();
    boolean saves = navigation.downloadName() != null;
    if (response == null) {
      action.note(Outcomes.notSent(fetched));
    } else if (Responses.hasNoContent(response) || (saves && response.status() >= 400)) {
      action.note(Outcomes.nothingToShow(fetched, response));
    } else if (saves || !Responses.isPage(response)) {
      Download download =
          Responses.download(response, fetched.request().url(), navigation.downloadName());
      downloads.add(download);
      action.note(Outcomes.downloaded(fetched, download));
    } else {
      enter(fetched, response, navigation.kind());
    }
    if (shown == null) {
      enterEmpty(fetched);
    }
  }

  private Fetched fetch(Navigation navigation) {
    Request request = navigation.request();
    if (navigation.downloadName() != null && request.url().scheme().equals("data")) {
      return new Fetched(request, Responses.ofDataUrl(request.url()), List.of());
    }
    try {
      return fetcher.fetch(request);
    } catch (IOException failure) {
      String reason = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
      throw new UncheckedIOException(driver.explain(reason), failure);
    }
  }

  private void enter(Fetched fetched, SiteResponse response, Kind kind) {
    isFromHistory = false;
    WebUrl url = fetched.request().url();
    if (kind == Kind.RELOAD && fetched.redirects().isEmpty()) {
      Visit same = shown().visit;
      same.fetched = fetched;
      same.response = response;

      show(same, url, response);
    } else {
      Visit visit = new Visit(fetched, response, this::returnTo);
      history.add(url, visit, kind != Kind.PUSH);
      show(visit, url, response);
    }
  }

  /** A screen needs a page even if its first address gave none. It has the site's last status. */
  private void enterEmpty(Fetched fetched) {
    Fetched answered = fetched.lastAnswered();
    Visit visit = new Visit(answered, Objects.requireNonNull(answered.response()), this::returnTo);

    history.add(answered.request().url(), visit, false);
    show(visit, answered.request().url(), EMPTY);
  }

  private void returnTo(Visit visit, WebUrl url) {
    if (visit.equals(shown().visit)) {
      shown().loaded.address().traversedTo(url);
      return;
    }
    isFromHistory = true;
    SavedFields fields = visit.fields;
    Request request = visit.fetched.request().withUrl(url);
    SiteResponse kept = request.body() == null ? stored.get(url) : visit.response;
    if (kept != null && StoredPages.isStorable(kept)) {
      visit.response = kept;
      show(visit, url, kept);
    } else {
      // The history has moved already, so the page must go even if no other comes.
      show(visit, url, EMPTY);
      if (request.body() != null) {
        action.note(Outcomes.NEEDS_RESENDING);
      } else {
        load(new Navigation(request, Kind.RELOAD));
      }
    }
    if (visit.equals(shown().visit)) {
      fields.restore(shown().loaded.page());
    }
  }

  private void show(Visit visit, WebUrl url, SiteResponse response) {
    refreshes.cancel();
    if (shown != null) {
      shown.visit.fields = SavedFields.of(shown.loaded.page());
    }
    Page page = emptyPages.get();
    page.window().address().join(history, visit, url);
    LoadedPage loaded = LoadedPage.fill(page, response);
    shown = new Shown(visit, loaded);
    page.setExits(new PageExits(loaded, action, this::request));
    page.styles()
        .sheets()
        .loadFrom(new SiteSheets(fetcher, url, loaded.policy()), url, loaded.charset());
    page.styles().sheets().load(page.tree());
    page.window().fragments().arrive();
    scheduleRefresh(loaded);
  }

  private void scheduleRefresh(LoadedPage page) {
    Refresh refresh = page.refresh();
    if (refresh == null) {
      return;
    }
    WebUrl url = refresh.url().isEmpty() ? page.url() : page.resolve(refresh.url());
    if (url != null && !url.scheme().equals("javascript")) {
      refreshes.start(refresh.delay(), url, () -> inTask(() -> refresh(page, refresh, url)));
    }
  }

  private void refresh(LoadedPage page, Refresh refresh, WebUrl url) {
    if (!refresh.url().isEmpty() && page.hasFragment(url)) {
      page.address().goToFragment(url);
      return;
    }
    boolean replaces = refresh.delay().toSeconds() <= 1 || url.equals(page.url());
    load(
        new Navigation(
            Request.from(page.url(), page.policy(), url, null),
            replaces ? Kind.REPLACE : Kind.PUSH));
  }
}

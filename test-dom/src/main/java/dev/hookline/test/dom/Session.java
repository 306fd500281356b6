package dev.hookline.test.dom;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.internal.dom.Mount;
import dev.hookline.test.dom.internal.action.LastAction;
import dev.hookline.test.dom.internal.action.UserAction;
import dev.hookline.test.dom.internal.browse.Tab;
import dev.hookline.test.dom.internal.capture.ScreenRecord;
import dev.hookline.test.dom.internal.load.HtmlLoader;
import dev.hookline.test.dom.internal.load.RequestedSheets;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.FailureNotes;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.dom.internal.tree.TreeReader;
import dev.hookline.test.dom.internal.url.WebUrl;
import dev.hookline.test.dom.internal.user.User;
import dev.hookline.test.dom.internal.window.Window;
import dev.hookline.test.internal.Driver;
import dev.hookline.test.internal.Evidence;
import dev.hookline.test.internal.report.ReportMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ties a page, its user and the engine together for the life of one screen. */
final class Session {
  private final Driver driver;
  private final List<Throwable> deferred = new ArrayList<>();
  private final List<String> mismatches = new ArrayList<>();
  private final LastAction lastAction = new LastAction();
  private final CurrentPage current;
  private final ScreenRecord record;
  private @Nullable Tab tab;
  private @Nullable Mount mount;

  Session(Driver driver) {
    this.driver = driver;
    current = new CurrentPage(driver, this::settleMidAction, this::describeSituation, lastAction);
    Evidence evidence = driver.evidence();
    boolean keepsEachPage = ReportMode.current() == ReportMode.STEPS && evidence.mayBeReported();
    record = new ScreenRecord(this::page, keepsEachPage);
    evidence.setPageSource(record);
    evidence.afterEachAction(record::stepDone);
    evidence.annotateFailures(message -> FailureNotes.addPageNotesTo(message, page()));
  }

  /** Fills the page, at the address that the test has asked for. */
  void open(Consumer<Session> fill) {
    String url = driver.url();
    if (url == null) {
      RequestedSheets.install(driver, page());
      fill.accept(this);
      return;
    }
    page().window().address().startAt(url);
    RequestedSheets.install(driver, page());
    WebUrl start = page().window().address().url();
    fill.accept(this);
    if (tab == null && start.equals(page().window().address().url())) {
      page().window().fragments().arrive();
    }
  }

  /** Makes this a visitor of the site, at its first page. */
  void visit(ConfiguredSite site, String path) {
    tab = new Tab(site.home(), site.routes(), driver, current::takeEmpty, lastAction);
    visit(path);
  }

  void visit(String path) {
    Objects.requireNonNull(path, "The path is null.");
    Tab open = tab();
    perform("visited " + path, null, user -> open.visit(path));
  }

  boolean isOnSite() {
    return tab != null;
  }

  /** The tab of a visitor, once all that is due has run. */
  Tab tab() {
    settle();
    if (tab == null) {
      throw new IllegalStateException(
          "This screen was not loaded from a site. Open one with visit(site, path).");
    }
    return tab;
  }

  ScreenRecord record() {
    return record;
  }

  Driver driver() {
    return driver;
  }

  Page page() {
    return current.page();
  }

  void settle() {
    page().sharedNodes().takeWrites();
    driver.settle();
  }

  /** Runs what is due, and gives back the element unless its page has been left. */
  TreeElement settled(TreeElement element) {
    settle();
    requireCurrent(element);
    return element;
  }

  /** The element that has the focus, once all that is due has run. */
  @Nullable TreeElement focused() {
    settle();
    return page().focus().current();
  }

  void requireCurrent(TreeElement element) {
    current.require(element);
  }

  void render(Node node, Component... components) {
    Objects.requireNonNull(node, "The node to render is null.");
    if (tab != null) {
      throw new IllegalStateException(
          "A screen from visit(...) shows its site's pages, and no node.");
    }
    settleOpen();
    if (mount == null) {
      mount = new Mount(driver.root(), page(), newContainer(), List.of(components));
    }
    mount.render(node);
    settle();
  }

  void hydrate(String html, Node node, Component... components) {
    Objects.requireNonNull(node, "The node to hydrate is null.");
    Object container = newContainer();
    HtmlLoader.loadInto(container, html, page());
    mount = new Mount(driver.root(), page(), container, List.of(components));
    mount.hydrate(node, new TreeReader(), mismatches::add);
    settle();
  }

  List<String> mismatches() {
    return List.copyOf(mismatches);
  }

  private Object newContainer() {
    TreeElement body = page().body();
    for (TreeNode last = body.lastChild(); last != null; last = body.lastChild()) {
      page().remove(last);
    }
    Object container = page().createElement("div", false);
    page().insert(body, container, null);
    return container;
  }

  <T> T await(Supplier<Optional<T>> probe, Supplier<String> failure) {
    return driver.waits().await(probe, failure);
  }

  void perform(String verb, @Nullable TreeElement subject, Consumer<User> work) {
    perform(new UserAction(verb).at(subject), work);
  }

  /** As {@link #act}, for an action of the user's, which the trace and later failures name. */
  void perform(UserAction action, Consumer<User> work) {
    settleOpen();
    TreeElement subject = action.subject();
    if (subject != null) {
      current.require(subject);
    }
    driver.perform(
        action, () -> runAndSettle(user -> lastAction.during(action, () -> work.accept(user))));
  }

  /** Changes the page as a script or the window would. */
  void act(Consumer<User> action) {
    settleOpen();
    runAndSettle(action);
  }

  private void runAndSettle(Consumer<User> action) {
    try {
      if (tab == null) {
        action.accept(current.user());
      } else {
        tab.during(() -> action.accept(current.user()));
      }
    } finally {
      // The page's own error comes first: it is the likely cause of an action that failed.
      deferred.forEach(driver::report);
      deferred.clear();
      settle();
    }
  }

  /** Changes the window as its user would, and settles. */
  void change(Consumer<Window> change) {
    act(user -> change.accept(page().window()));
  }

  /** The window, once all that is due has run. */
  Window window() {
    settle();
    return page().window();
  }

  /** As in a browser, an error does not cut an action short. It is thrown at the action's end. */
  private void settleMidAction() {
    try {
      settle();
    } catch (Throwable error) {
      deferred.add(error);
    }
  }

  /** Adds to a failure's message what may explain it; see {@link FailureNotes}. */
  String withNotes(String message) {
    return FailureNotes.addTo(message, page());
  }

  private String describeSituation() {
    return ((tab == null ? "" : tab.describe()) + "\n" + lastAction.describe()).strip();
  }

  private void settleOpen() {
    settle();
    if (driver.root().isDestroyed()) {
      throw new IllegalStateException(
          "This screen is closed. If the test did not close it, an earlier error did."
              + " Call render(...) for a new one.");
    }
  }
}

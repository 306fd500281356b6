package dev.hookline.test.dom;

import dev.hookline.html.Node;
import dev.hookline.internal.dom.Mount;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.PendingNote;
import dev.hookline.test.dom.internal.user.User;
import dev.hookline.test.internal.Driver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** Ties a page, its user and the engine together for the life of one screen. */
final class Session {
  private final Driver driver;
  private final List<Throwable> deferred = new ArrayList<>();
  private final Page page;
  private final User user;
  private @Nullable Mount mount;

  Session(Driver driver) {
    this.driver = driver;
    page = new Page(driver::report, this::settleMidAction);
    user = new User(page);
    PendingNote.attach(page, driver::describePending);
  }

  Driver driver() {
    return driver;
  }

  Page page() {
    return page;
  }

  void settle() {
    driver.settle();
  }

  void render(Node node) {
    Objects.requireNonNull(node, "The node to render is null.");
    settleOpen();
    if (mount == null) {
      DomNode body = page.body().node();
      while (body.hasChildNodes()) {
        page.remove(body.getFirstChild());
      }
      Object container = page.createElement("div", false);
      page.insert(body, container, null);
      mount = new Mount(driver.root(), page, container);
    }
    mount.render(node);
    settle();
  }

  <T> T await(Supplier<Optional<T>> probe, Supplier<String> failure) {
    return driver.await(probe, failure);
  }

  void act(Consumer<User> action) {
    settleOpen();
    try {
      action.accept(user);
    } finally {
      // The page's own error comes first: it is the likely cause of an action that failed.
      deferred.forEach(driver::report);
      deferred.clear();
      settle();
    }
  }

  /** As in a browser, an error does not cut an action short. It is thrown at the action's end. */
  private void settleMidAction() {
    try {
      settle();
    } catch (Throwable error) {
      deferred.add(error);
    }
  }

  /** Adds to a failure's message what the page may be waiting for. */
  String withPending(String message) {
    return PendingNote.addTo(message, page);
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

package dev.hookline.test.dom;

import dev.hookline.html.Node;
import dev.hookline.internal.dom.Mount;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.user.User;
import dev.hookline.test.internal.Driver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ties a page, its user and the engine together for the life of one screen. */
final class Session {
  private final Driver driver = new Driver();
  private final List<Throwable> deferred = new ArrayList<>();
  private final Page page = new Page(driver::report, this::settleMidAction);
  private final User user = new User(page);
  private @Nullable Mount mount;
  private boolean closed;

  Page page() {
    return page;
  }

  void settle() {
    driver.settle();
  }

  void render(Node node) {
    requireOpen();
    settle();
    if (mount == null) {
      Object container = page.createElement("div", false);
      page.insert(page.body(), container, null);
      mount = new Mount(driver.root(), page, container);
    }
    mount.render(node);
    settle();
  }

  void advance(Duration time) {
    driver.advance(time);
  }

  <T> T await(Supplier<Optional<T>> probe, Supplier<String> failure) {
    return driver.await(probe, failure);
  }

  void act(Consumer<User> action) {
    requireOpen();
    settle();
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
    String pending = driver.describePending();
    return pending.isEmpty() ? message : message + "\n" + pending;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("This screen is closed. Call render(...) for a new one.");
    }
  }

  void close() {
    closed = true;
    driver.close();
  }
}

package dev.hookline.test.dom.internal.window;

import dev.hookline.Subscription;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.style.cascade.Viewport;
import java.util.HashMap;
import java.util.Map;

/** Changes to the viewport and the user's preferences, and the media queries that follow them. */
public final class Media {
  private final Window window;
  private final Watchers watchers;
  private final Map<String, Integer> watcherCounts = new HashMap<>();
  private final Map<String, Boolean> answers = new HashMap<>();

  Media(Window window) {
    this.window = window;
    watchers = new Watchers(window);
  }

  /** Sets the viewport, and sends {@code resize} if that is a change. */
  public void resize(int width, int height) {
    if (!window.styles.viewport().equals(new Viewport(width, height))) {
      setViewport(width, height);
      window.events.window().fire(BrowserEvents.named("resize"));
    }
  }

  /** Sets the viewport, and sends no event. */
  public void setViewport(int width, int height) {
    window.styles.setViewport(width, height);
    watchers.wake();
  }

  public void setColorScheme(boolean dark) {
    window.styles.setColorScheme(dark);
    watchers.wake();
  }

  public void setReducedMotion(boolean reduced) {
    window.styles.setReducedMotion(reduced);
    watchers.wake();
  }

  /** Takes a real browser's answer in place of the page's own, while the query is watched. */
  public void setAnswer(String query, boolean matches) {
    if (watcherCounts.containsKey(query)) {
      answers.put(query, matches);
      watchers.wake();
    }
  }

  boolean matches(String query) {
    Boolean answer = answers.get(query);
    return answer != null ? answer : window.styles.matchesMedia(query);
  }

  Subscription watch(String query, Runnable changed) {
    Subscription subscription = watchers.add(changed, () -> unwatch(query));
    if (watcherCounts.merge(query, 1, Integer::sum) == 1) {
      window.listener().mediaWatched(query, true);
    }
    return subscription;
  }

  private void unwatch(String query) {
    if (watcherCounts.merge(query, -1, Integer::sum) == 0) {
      watcherCounts.remove(query);
      answers.remove(query);
      window.listener().mediaWatched(query, false);
    }
  }
}

package dev.hookline.test.internal.report;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a harness with a page adds to a report. */
public interface PageSource {
  /**
   * One thing that the user did.
   *
   * @param view the page after it, if that was kept
   */
  record Step(long number, String description, @Nullable PageView view) {}

  /** The page is about to be unmounted. Every passing test comes here, so it must cost nothing. */
  void willUnmount();

  /** The page as it is, or as it was at {@link #willUnmount}. This runs none of its code. */
  PageView view();

  /** The latest steps, the oldest first. Number 0 is the page as it opened. */
  List<Step> steps();

  /** The passwords that the page has held, including those that {@link #view} has found. */
  Collection<String> passwords();
}

package dev.hookline.test.internal.report;

import dev.hookline.test.internal.report.PageSource.Step;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a report shows of one harness.
 *
 * @param view null for a hook, or if the page could not be read
 * @param notes sentences on what is missing
 */
public record Exhibit(
    boolean isScreen,
    @Nullable PageView view,
    List<Step> steps,
    List<String> trace,
    Collection<String> passwords,
    List<String> notes) {

  /** Reads a harness. A page that cannot be read still has its steps and its trace. */
  public static Exhibit of(@Nullable PageSource source, List<String> trace) {
    if (source == null) {
      return new Exhibit(false, null, List.of(), trace, List.of(), List.of());
    }
    PageView view = null;
    List<String> notes = List.of();
    try {
      view = source.view();
    } catch (RuntimeException | StackOverflowError error) {
      notes = List.of("The page, which could not be read: " + error);
    }
    return new Exhibit(true, view, source.steps(), trace, source.passwords(), notes);
  }

  /** A harness that another thread is still running, as after a time-out. */
  public static Exhibit ofBusy(@Nullable PageSource source, List<String> trace) {
    return new Exhibit(
        source != null,
        null,
        List.of(),
        trace,
        source == null ? List.of() : source.passwords(),
        List.of("All but the trace, since another thread was still running it."));
  }
}

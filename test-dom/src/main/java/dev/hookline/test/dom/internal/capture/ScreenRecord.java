package dev.hookline.test.dom.internal.capture;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.page.Rewind;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.snapshot.AccessibilityTree;
import dev.hookline.test.dom.internal.snapshot.TreeFormat;
import dev.hookline.test.dom.internal.style.cascade.Device;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.internal.Ring;
import dev.hookline.test.internal.TracedAction;
import dev.hookline.test.internal.report.InertPage;
import dev.hookline.test.internal.report.PageSource;
import dev.hookline.test.internal.report.PageView;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a screen keeps for a report. Unless it keeps each step's page, it only holds references. */
public final class ScreenRecord implements PageSource {
  private record Done(long number, TracedAction action) {}

  private static final int MOST_STEPS = 200;

  /** More would not fit in a report. */
  private static final int MOST_KEPT_CHARACTERS = 8_000_000;

  private final Supplier<Page> page;
  private final boolean keepsEachPage;
  private final Ring<Done> steps = new Ring<>(MOST_STEPS);
  private final Map<Long, PageView> views = new LinkedHashMap<>();

  /** Lets the pages of a site share one copy of each sheet. */
  private final Map<String, String> sheets = new HashMap<>();

  private long stepCount;
  private long keptCharacters;
  private @Nullable PageCapture capture;
  private @Nullable Rewind rewind;

  public ScreenRecord(Supplier<Page> page, boolean keepsEachPage) {
    this.page = page;
    this.keepsEachPage = keepsEachPage;
  }

  /** The first render is done. A visitor's first page has already come as a step. */
  public void opened() {
    if (keepsEachPage && stepCount == 0) {
      add(new Done(0, () -> "opened the page"));
    }
  }

  /** An action is over, and all that it caused has run. */
  public void stepDone(TracedAction action) {
    add(new Done(++stepCount, action));
  }

  private void add(Done step) {
    steps.add(step);
    if (!keepsEachPage) {
      return;
    }
    try {
      PageView view = rewind == null ? look() : view();
      views.put(step.number, view);
      keptCharacters += size(view);
    } catch (RuntimeException | StackOverflowError unreadable) {
      return; // Keeping pages must not change how a test ends, and the report names the gap.
    }
    while (views.size() > MOST_STEPS || keptCharacters > MOST_KEPT_CHARACTERS) {
      Map.Entry<Long, PageView> oldest = views.entrySet().iterator().next();
      keptCharacters -= size(oldest.getValue());
      views.remove(oldest.getKey());
    }
  }

  private static int size(PageView view) {
    return view.page().html().length() + view.tree().length();
  }

  @Override
  public void willUnmount() {
    rewind = page.get().startRewind();
  }

  @Override
  public PageView view() {
    page.get().tree().doubtMarkup(); // The test may have written to HtmlUnit's nodes.
    return rewind == null ? look() : rewind.asItWas(this::look);
  }

  private PageView look() {
    Page shown = page.get();
    if (capture == null || !capture.page().equals(shown)) {
      capture = new PageCapture(shown);
    }
    InertPage copy = capture.take();
    if (sheets.size() > MOST_STEPS) {
      sheets.clear();
    }
    List<String> shared =
        copy.sheets().stream().map(css -> sheets.computeIfAbsent(css, same -> same)).toList();
    Device device = shown.styles().sheets().device();
    TreeElement focused = shown.focus().current();
    return new PageView(
        new InertPage(copy.html(), shared, copy.leftOut()),
        shown.window().address().url().toString(),
        device.viewport().width(),
        device.viewport().height(),
        device.dark(),
        focused == null ? "" : Descriptions.of(focused, AccessibleNames.of(focused)),
        AccessibilityTree.of(shown.body(), TreeFormat.full()));
  }

  @Override
  public List<Step> steps() {
    return steps.toList().stream()
        .map(step -> new Step(step.number, step.action.describe(), views.get(step.number)))
        .toList();
  }

  @Override
  public Collection<String> passwords() {
    return page.get().passwords().known();
  }
}

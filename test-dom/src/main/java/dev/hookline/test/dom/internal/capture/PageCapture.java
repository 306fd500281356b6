package dev.hookline.test.dom.internal.capture;

import dev.hookline.internal.css.CssNode;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.cascade.Device;
import dev.hookline.test.internal.report.InertPage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Copies a page as inert HTML, with its shadow roots, sheets, fields and focus. It runs none of the
 * page's code. A password field's value is masked, but not a password that stands anywhere else.
 */
public final class PageCapture {
  private record SheetKey(Object source, Device device) {}

  private static final int MOST_CACHED_SHEETS = 1_000;

  private final Page page;
  private final Map<SheetKey, String> sheets = new HashMap<>();

  /** Keep one for each page, so that its sheets are read once for all its copies. */
  public PageCapture(Page page) {
    this.page = page;
  }

  public Page page() {
    return page;
  }

  /** The page as it is now. */
  public InertPage take() {
    if (sheets.size() > MOST_CACHED_SHEETS) {
      sheets.clear();
    }
    return new PageWriter(this).write();
  }

  /** A sheet as inert CSS. Sheets with an equal {@code source} are taken to be the same. */
  String css(Object source, Supplier<List<CssNode>> rules) {
    return sheets.computeIfAbsent(
        new SheetKey(source, page.styles().sheets().device()),
        key -> new InertCss(key.device).rules(rules.get()));
  }
}

package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.sheet.MissingSheet;

/** Adds to a failure what its page is waiting for, and which writes through HtmlUnit fell short. */
public final class FailureNotes {
  private FailureNotes() {}

  public static String addTo(String message, Page page) {
    return withLine(addPageNotesTo(message, page), page.describePending());
  }

  /** Adds only the writes, for a failure that already says what is pending. */
  public static String addPageNotesTo(String message, Page page) {
    String sheets = MissingSheet.describe(page.styles().sheets().missing(page.tree()));
    return withLine(
        withLine(withLine(message, page.describeSituation()), sheets), page.tree().watch().notes());
  }

  private static String withLine(String message, String line) {
    return line.isEmpty() ? message : message + "\n" + line;
  }
}

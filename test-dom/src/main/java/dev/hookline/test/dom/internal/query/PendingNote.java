package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.Page;
import java.util.function.Supplier;

/** Lets any failure that has an element at hand say what its page is waiting for. */
public final class PendingNote {
  private static final String KEY = "hookline.pending";

  private final Supplier<String> pending;

  private PendingNote(Supplier<String> pending) {
    this.pending = pending;
  }

  public static void attach(Page page, Supplier<String> pending) {
    page.html().setUserData(KEY, new PendingNote(pending), null);
  }

  public static String addTo(String message, Page page) {
    String note = page.html().getUserData(KEY) instanceof PendingNote it ? it.pending.get() : "";
    return note.isEmpty() ? message : message + "\n" + note;
  }
}

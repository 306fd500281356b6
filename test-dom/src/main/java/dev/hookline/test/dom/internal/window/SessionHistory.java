package dev.hookline.test.dom.internal.window;

import dev.hookline.test.dom.internal.url.WebUrl;
import java.util.ArrayList;
import java.util.List;

/** The entries that Back and Forward move through. Each knows the document that it belongs to. */
public final class SessionHistory {
  /** What an entry belongs to. */
  public interface Document {
    /** Back or Forward has come to one of this document's entries. */
    void traversedTo(WebUrl url);
  }

  private record Entry(WebUrl url, Document document) {}

  private final List<Entry> entries = new ArrayList<>();
  private final int most;
  private int index = -1;

  /** Makes a history that forgets its oldest entry when it would have more than {@code most}. */
  public SessionHistory(int most) {
    this.most = most;
  }

  /** Adds an entry in place of all that lie ahead, or puts it in place of the present one. */
  public void add(WebUrl url, Document document, boolean replace) {
    if (replace && index >= 0) {
      entries.set(index, new Entry(url, document));
    } else {
      index++;
      entries.subList(index, entries.size()).clear();
      entries.add(new Entry(url, document));
    }
    if (entries.size() > most) {
      entries.remove(0);
      index--;
    }
  }

  public boolean canGo(int steps) {
    return steps != 0 && steps >= -index && steps < entries.size() - index;
  }

  /** Moves by so many entries, and tells whether there was one to move to. */
  public boolean go(int steps) {
    if (!canGo(steps)) {
      return false;
    }
    index += steps;
    Entry entry = entries.get(index);
    entry.document.traversedTo(entry.url);
    return true;
  }

  public int length() {
    return entries.size();
  }
}

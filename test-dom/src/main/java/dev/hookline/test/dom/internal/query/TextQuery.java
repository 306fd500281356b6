package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.LiveElement;
import java.util.List;

/** Finds elements by one kind of text. */
public record TextQuery(TextSource source, TextMatch sought) implements Query {
  @Override
  public List<String> textsOf(LiveElement element) {
    return source.textsOf(element);
  }

  @Override
  public String condition() {
    return source.phrase + " " + sought;
  }
}

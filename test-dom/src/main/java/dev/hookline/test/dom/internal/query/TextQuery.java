package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;

/** Finds elements by one kind of text. */
public record TextQuery(TextSource source, TextMatch sought) implements ElementQuery {
  @Override
  public List<String> textsOf(TreeElement element) {
    return source.textsOf(element);
  }

  @Override
  public String condition() {
    return source.phrase + " " + sought;
  }
}

package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.Labels;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Whitespace;
import java.util.List;

/** Finds elements by any of their labels. */
public record LabelQuery(String sought) implements Query {
  public LabelQuery {
    sought = Whitespace.collapse(sought);
  }

  @Override
  public List<String> textsOf(LiveElement element) {
    return Labels.of(element);
  }

  @Override
  public String condition() {
    return "is labelled \"" + sought + '"';
  }
}

package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.LiveElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds elements, hidden ones too, by a CSS selector. */
public record CssQuery(String selector) implements Query {
  @Override
  public boolean considers(LiveElement element) {
    return element.node().matches(selector, null);
  }

  @Override
  public List<String> textsOf(LiveElement element) {
    return List.of();
  }

  @Override
  public @Nullable String sought() {
    return null;
  }

  @Override
  public @Nullable LiveElement hiddenBy(LiveElement element) {
    return null;
  }

  @Override
  public String condition() {
    return "matches the selector \"" + selector + '"';
  }
}

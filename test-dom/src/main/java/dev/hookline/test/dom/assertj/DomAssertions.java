package dev.hookline.test.dom.assertj;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;

/** Meant for {@code import static}, beside AssertJ's own {@code assertThat}. */
public final class DomAssertions {
  private DomAssertions() {}

  /** Starts an assertion on an element. */
  public static ElementAssert assertThat(PageElement element) {
    return new ElementAssert(element);
  }

  /** Starts an assertion on a screen. */
  public static ScreenAssert assertThat(Screen screen) {
    return new ScreenAssert(screen);
  }
}

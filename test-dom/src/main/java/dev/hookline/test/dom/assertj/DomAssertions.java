package dev.hookline.test.dom.assertj;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;

/** Meant for {@code import static}, beside AssertJ's own {@code assertThat}. */
public final class DomAssertions {
  private DomAssertions() {}

  /**
   * Starts an assertion on an element. It checks at once, and waits for no timer or other thread.
   *
   * <pre>{@code
   * assertThat(screen.get(byRole(Role.BUTTON))).isEnabled().hasText("Save");
   * }</pre>
   *
   * <p>Each check that follows throws an {@link AssertionError} if it does not hold, or if the
   * element is null.
   *
   * @see ElementAssert
   */
  public static ElementAssert assertThat(PageElement element) {
    return new ElementAssert(element);
  }

  /**
   * Starts an assertion on a screen.
   *
   * <pre>{@code
   * assertThat(screen).hasText(containing("Saved")).passesAudit();
   * }</pre>
   *
   * <p>Each check that follows throws an {@link AssertionError} if it does not hold, or if the
   * screen is null.
   *
   * @see ScreenAssert
   */
  public static ScreenAssert assertThat(Screen screen) {
    return new ScreenAssert(screen);
  }
}

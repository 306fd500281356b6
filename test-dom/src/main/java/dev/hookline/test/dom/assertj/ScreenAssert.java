package dev.hookline.test.dom.assertj;

import dev.hookline.test.dom.Screen;

/** Assertions on a whole screen. */
public final class ScreenAssert extends SearchableAssert<ScreenAssert, Screen> {
  ScreenAssert(Screen screen) {
    super(screen, ScreenAssert.class);
  }
}

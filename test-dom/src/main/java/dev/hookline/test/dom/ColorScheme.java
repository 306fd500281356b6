package dev.hookline.test.dom;

/** The colour scheme that a user prefers; see {@link Screen#setColorScheme}. */
public enum ColorScheme {
  LIGHT,
  DARK
}

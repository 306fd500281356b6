package dev.hookline.test.dom.internal.page;

import org.jspecify.annotations.Nullable;

/** The document or the window, which have listeners and nothing else of an element. */
final class GlobalTarget extends Target {
  private final String name;

  GlobalTarget(Page page, String name) {
    super(page);
    this.name = name;
  }

  @Override
  public String tag() {
    return name;
  }

  @Override
  public @Nullable String attribute(String name) {
    return null;
  }

  @Override
  public @Nullable Object property(String name) {
    return null;
  }

  @Override
  public String text() {
    return "";
  }

  @Override
  public void focus() {}

  @Override
  public void blur() {}

  @Override
  public String toString() {
    return name;
  }
}

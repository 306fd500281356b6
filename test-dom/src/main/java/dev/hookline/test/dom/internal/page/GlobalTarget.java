package dev.hookline.test.dom.internal.page;

import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import java.util.List;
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
  public List<FormFile> files() {
    return List.of();
  }

  @Override
  public FormData formData() {
    throw new IllegalStateException(name + " has no form data: it is not a form or in one.");
  }

  @Override
  public void showModal() {
    throw new IllegalStateException("showModal() is for a <dialog>, not " + name + ".");
  }

  @Override
  public void close() {
    throw new IllegalStateException("close() is for a <dialog>, not " + name + ".");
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

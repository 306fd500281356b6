package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Element;
import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.test.dom.internal.events.EventDispatcher;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The document or the window, which have listeners and nothing else of an element. */
final class GlobalTarget extends EventTarget {
  private final Tree tree;
  private final String name;

  GlobalTarget(EventDispatcher events, Tree tree, String name) {
    super(events);
    this.tree = tree;
    this.name = name;
  }

  @Override
  public @Nullable TreeElement element() {
    return null;
  }

  @Override
  public boolean isConnected() {
    return true;
  }

  @Override
  public void upgrade(@Nullable ComponentFiber component) {
    throw new IllegalStateException(name + " cannot be a component's element.");
  }

  @Override
  public @Nullable ComponentFiber component() {
    return null;
  }

  @Override
  public List<Element> select(String selector, boolean inShadow) {
    return ComponentSearches.select(tree.document(), selector);
  }

  @Override
  public @Nullable Element closest(String selector, boolean selfToo) {
    return null;
  }

  @Override
  public List<Element> childElements() {
    return List.of();
  }

  @Override
  public List<Element> slottedElements() {
    return List.of();
  }

  @Override
  public Association associate() {
    throw new IllegalStateException(name + " cannot take part in a form.");
  }

  @Override
  public Validity validity() {
    return Validity.valid();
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
  protected FormData formData(@Nullable TreeElement submitter) {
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

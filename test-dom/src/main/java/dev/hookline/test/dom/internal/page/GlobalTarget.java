package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Element;
import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.test.dom.internal.events.EventDispatcher;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.forms.Bounds;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The document or the window, which have listeners and stand for the page as a whole. */
final class GlobalTarget extends EventTarget {
  private final Page page;
  private final String name;

  GlobalTarget(EventDispatcher events, Page page, String name) {
    super(events);
    this.page = page;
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
    return ComponentSearches.select(page.tree().document(), selector);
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
  public @Nullable Object property(String property) {
    return switch (name + "." + property) {
      case "#window.innerWidth" -> page.styles().viewport().width();
      case "#window.innerHeight" -> page.styles().viewport().height();
      case "#window.scrollX", "#window.pageXOffset" -> scrollPosition().left();
      case "#window.scrollY", "#window.pageYOffset" -> scrollPosition().top();
      case "#window.devicePixelRatio" -> 1.0;
      case "#window.origin" -> page.window().address().url().origin();
      case "#document.URL" -> page.window().address().url().toString();
      case "#document.title" -> title();
      case "#document.nodeName" -> name;
      case "#document.nodeType" -> 9;
      case "#document.isConnected" -> true;
      case "#document.hidden" -> false;
      case "#document.visibilityState" -> "visible";
      case "#document.readyState" -> "complete";
      default -> null;
    };
  }

  private String title() {
    List<TreeElement> titles =
        page.tree().document().descendants(title -> title.is("title") && !title.isSvg());
    return titles.isEmpty() ? "" : Whitespace.collapse(titles.get(0).text());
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
  public @Nullable Element parent() {
    return null;
  }

  @Override
  public boolean contains(@Nullable Element other) {
    TreeElement element = elementOf(other);
    return equals(other) || (element != null && element.root().equals(page.tree().document()));
  }

  @Override
  public @Nullable Element closest(String selector) {
    return null;
  }

  @Override
  public @Nullable Element activeElement() {
    TreeElement focused = page.focus().current();
    return focused == null ? null : focused.handle();
  }

  @Override
  public Bounds boundingBox() {
    return page.window().layout().box(null);
  }

  @Override
  public Scroll scrollPosition() {
    return page.window().layout().scroll(null);
  }

  @Override
  public void scrollTo(double left, double top) {
    page.window().layout().scrollTo(null, left, top);
  }

  @Override
  public @Nullable Selection selection() {
    return null;
  }

  @Override
  public void scrollIntoView() {
    throw notFor("scrollIntoView", "an element");
  }

  @Override
  public void setSelection(int start, int end) {
    throw notFor("setSelection", "a text field");
  }

  @Override
  public void requestSubmit(@Nullable Element submitter) {
    throw notFor("requestSubmit", "a <form>");
  }

  @Override
  public void reset() {
    throw notFor("reset", "a <form>");
  }

  @Override
  public void showPopover() {
    throw notFor("showPopover", "a popover");
  }

  @Override
  public void hidePopover() {
    throw notFor("hidePopover", "a popover");
  }

  @Override
  public void showModal() {
    throw notFor("showModal", "a <dialog>");
  }

  @Override
  public void close() {
    throw notFor("close", "a <dialog>");
  }

  private IllegalStateException notFor(String method, String kind) {
    return new IllegalStateException(method + "() is for " + kind + ", not " + name + ".");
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

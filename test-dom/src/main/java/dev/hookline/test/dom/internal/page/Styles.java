package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.style.cascade.Cascade;
import dev.hookline.test.dom.internal.style.cascade.Viewport;
import dev.hookline.test.dom.internal.style.selector.PageView;
import java.util.Set;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/** A page's computed styles, and what they let a person see. There is no layout. */
public final class Styles {
  private static final Set<String> OUT_OF_FLOW = Set.of("absolute", "fixed");

  private final Page page;
  private final LiveView view;
  private Viewport viewport = Viewport.DEFAULT;
  private @Nullable Cascade cascade;

  Styles(Page page) {
    this.page = page;
    view = new LiveView(page);
  }

  /** The page as selectors see it. */
  public PageView view() {
    return view;
  }

  /** Sets the size in CSS pixels that media queries see. */
  public void setViewport(int width, int height) {
    viewport = new Viewport(width, height);
    page.changed();
  }

  void forget() {
    cascade = null;
  }

  private Cascade cascade() {
    if (cascade == null) {
      cascade = new Cascade(view, viewport);
    }
    return cascade;
  }

  /** A property's value, inherited and with its variables resolved; empty if it has none. */
  public String computed(LiveElement element, String property) {
    return property.equalsIgnoreCase("display")
        ? display(element)
        : computed(element, "", property);
  }

  /** The same for a pseudo-element, such as "before". */
  public String computed(LiveElement element, String pseudoElement, String property) {
    return cascade().computed(element.node(), pseudoElement, property);
  }

  /** Whether a sheet or a {@code style} attribute is in force where the element is. */
  public boolean mayBeStyled(LiveElement element) {
    return !cascade().isUnstyled(element.node());
  }

  /** The element's {@code display}: a block's if it floats, is positioned or is a flex item. */
  public String display(LiveElement element) {
    String display = ownDisplay(element);
    if (!display.startsWith("inline") || !isBlockified(element)) {
      return display;
    }
    return display.equals("inline") ? "block" : display.substring("inline-".length());
  }

  private String ownDisplay(LiveElement element) {
    return element.is(InputType.HIDDEN) ? "none" : computed(element, "", "display");
  }

  private boolean isBlockified(LiveElement element) {
    LiveElement parent = FlatTree.parent(element);
    while (parent != null && ownDisplay(parent).equals("contents")) {
      parent = FlatTree.parent(parent);
    }
    String around = parent == null ? "" : ownDisplay(parent);
    String floats = computed(element, "", "float");
    return around.endsWith("flex")
        || around.endsWith("grid")
        || (!floats.isEmpty() && !floats.equals("none"))
        || OUT_OF_FLOW.contains(computed(element, "", "position"));
  }

  /** Whether a person can see the element, scrolling aside. */
  public boolean isVisible(LiveElement element) {
    return hiddenBy(element) == null;
  }

  /** The element itself or the ancestor that keeps it from being seen, if any. */
  public @Nullable LiveElement hiddenBy(LiveElement element) {
    LiveElement undisplayed =
        FlatTree.closest(element, above -> isUndisplayed(above) || isLeftOut(above));
    return undisplayed != null ? undisplayed : invisibleBy(element);
  }

  /** Whether the element takes itself and all below it out of view. */
  public boolean isUndisplayed(LiveElement element) {
    return ownDisplay(element).equals("none") || isFoldedAway(element);
  }

  /** The element whose inherited {@code visibility} hides this one, if any. */
  public @Nullable LiveElement invisibleBy(LiveElement element) {
    return computed(element, "", "visibility").equals("visible")
        ? null
        : FlatTree.closest(
            element, above -> cascade().declared(above.node(), "visibility") != null);
  }

  private static boolean isLeftOut(LiveElement element) {
    return FlatTree.parent(element) == null
        && !(element.node().getParentNode() instanceof HtmlPage);
  }

  private static boolean isFoldedAway(LiveElement element) {
    LiveElement parent = element.parent();
    return parent != null
        && parent.is("details")
        && !parent.has("open")
        && !element.isFirst("summary", "details");
  }
}

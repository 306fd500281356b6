package dev.hookline.test.dom.internal.style;

import dev.hookline.test.dom.internal.style.cascade.Cascade;
import dev.hookline.test.dom.internal.style.cascade.Device;
import dev.hookline.test.dom.internal.style.cascade.Sheets;
import dev.hookline.test.dom.internal.style.cascade.Viewport;
import dev.hookline.test.dom.internal.style.selector.ElementStates;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A page's computed styles, and what they let a person see. There is no layout. */
public final class ComputedStyles {
  private final Tree tree;
  private final ElementStates states;
  private final Sheets sheets = new Sheets();
  private @Nullable Cascade cascade;
  private long statesVersion;

  /** The last element found to be read out. Each key event asks this about the focused one. */
  private @Nullable TreeElement lastReadOut;

  public ComputedStyles(Tree tree, ElementStates states) {
    this.tree = tree;
    this.states = states;
  }

  public ElementStates states() {
    return states;
  }

  /** Sets the size in CSS pixels that media queries see. */
  public void setViewport(int width, int height) {
    setDevice(new Device(new Viewport(width, height), isDark(), isReducedMotion(), isScripting()));
  }

  public Viewport viewport() {
    return sheets.device().viewport();
  }

  /** Sets what {@code prefers-color-scheme} sees. */
  public void setColorScheme(boolean dark) {
    setDevice(new Device(viewport(), dark, isReducedMotion(), isScripting()));
  }

  public boolean isDark() {
    return sheets.device().dark();
  }

  /** Sets what {@code prefers-reduced-motion} sees. */
  public void setReducedMotion(boolean reduced) {
    setDevice(new Device(viewport(), isDark(), reduced, isScripting()));
  }

  public boolean isReducedMotion() {
    return sheets.device().reducedMotion();
  }

  /** Has the page show its {@code <noscript>} content, and match {@code (scripting: none)}. */
  public void disableScripting() {
    setDevice(new Device(viewport(), isDark(), isReducedMotion(), false));
  }

  public boolean isScripting() {
    return sheets.device().scripting();
  }

  /** Takes over the viewport and the preferences of the page before. */
  public void continueFrom(ComputedStyles earlier) {
    setDevice(earlier.sheets.device());
  }

  private void setDevice(Device device) {
    sheets.setDevice(device);
    tree.markupChanged();
  }

  /** What {@code matchMedia(query).matches} gives. */
  public boolean matchesMedia(String query) {
    return sheets.device().matches(query);
  }

  /** Drops the computed values, but keeps the rules of the sheets. */
  public void forget() {
    if (cascade != null) {
      cascade.discard();
      cascade = null;
      lastReadOut = null;
    }
  }

  public Sheets sheets() {
    return sheets;
  }

  private Cascade cascade() {
    tree.checkMarkup();
    long now = states.version();
    if (cascade == null || statesVersion != now) {
      forget();
      statesVersion = now;
      cascade = new Cascade(states, sheets);
    }
    return cascade;
  }

  /** A property's value, inherited and with its variables resolved; empty if it has none. */
  public String computed(TreeElement element, String property) {
    return property.equalsIgnoreCase("display")
        ? display(element)
        : computed(element, "", property);
  }

  /** The same for a pseudo-element, such as "before". */
  public String computed(TreeElement element, String pseudoElement, String property) {
    return cascade().computed(element, pseudoElement, property);
  }

  /** Whether a sheet or a {@code style} attribute is in force where the element is. */
  public boolean mayBeStyled(TreeElement element) {
    return !cascade().isUnstyled(element);
  }

  /** The element's {@code display}: a block's if it floats, is positioned or is a flex item. */
  public String display(TreeElement element) {
    return cascade().display(element);
  }

  /** Whether a person can see the element, scrolling aside. */
  public boolean isVisible(TreeElement element) {
    return hiddenBy(element) == null;
  }

  /** The element itself or the ancestor that keeps it from being seen, if any. */
  public @Nullable TreeElement hiddenBy(TreeElement element) {
    return hiddenBy(element, above -> isUndisplayed(above) || isIn(above, "canvas"));
  }

  /** As {@link #hiddenBy}, but a canvas's fallback content counts, since it is read out. */
  public @Nullable TreeElement unreadBy(TreeElement element) {
    cascade(); // This forgets what is out of date.
    if (element.equals(lastReadOut)) {
      return null;
    }
    TreeElement hider = hiddenBy(element, this::isUndisplayed);
    lastReadOut = hider == null ? element : null;
    return hider;
  }

  private @Nullable TreeElement hiddenBy(TreeElement element, Predicate<TreeElement> hides) {
    TreeElement undisplayed =
        FlatTree.closest(element, above -> hides.test(above) || isLeftOut(above));
    return undisplayed != null ? undisplayed : invisibleBy(element);
  }

  /** Whether the element, with all below it, is neither shown nor read out. */
  public boolean isUndisplayed(TreeElement element) {
    if (cascade().ownDisplay(element).equals("none")
        || (element.is("noscript") && isScripting())
        || (element.isSvg() && !SvgRendering.meetsConditions(element))) {
      return true;
    }
    TreeElement parent = FlatTree.parent(element);
    return parent != null && !showsChild(parent, element);
  }

  private boolean showsChild(TreeElement parent, TreeElement child) {
    if (parent.isSvg()) {
      return SvgRendering.draws(parent, child);
    }
    return !hidesContent(parent)
        && switch (parent.tag()) {
          case "details" -> child.isFirst("summary", "details") || !isFolded(parent);
          case "maction", "semantics" -> child.previousElement() == null;
          default -> true;
        };
  }

  /** Whether text that stands directly in the element is shown or read out when the element is. */
  public boolean showsText(TreeElement element) {
    if (element.isSvg()) {
      return SvgRendering.holdsText(element);
    }
    return !hidesContent(element) && !(element.is("details") && isFolded(element));
  }

  /** Whether the content is only a fallback for old browsers, or a style skips it. */
  private boolean hidesContent(TreeElement element) {
    return switch (element.tag()) {
      case "audio", "iframe", "meter", "progress", "video" -> true;
      // Nothing is fetched, so any other object fails to load and shows its fallback.
      case "object" -> element.attributeOrEmpty("data").startsWith("data:");
      default ->
          cascade().declared(element, "content-visibility") != null
              && computed(element, "", "content-visibility").equals("hidden")
              && cascade().canBeContained(element);
    };
  }

  private boolean isFolded(TreeElement details) {
    String visibility = computed(details, "details-content", "content-visibility");
    return (visibility.isEmpty() ? !details.has("open") : visibility.equals("hidden"))
        || computed(details, "details-content", "display").equals("none");
  }

  /** The element whose inherited {@code visibility} hides this one, if any. */
  public @Nullable TreeElement invisibleBy(TreeElement element) {
    return computed(element, "", "visibility").equals("visible")
        ? null
        : FlatTree.closest(element, above -> cascade().declared(above, "visibility") != null);
  }

  private static boolean isLeftOut(TreeElement element) {
    return FlatTree.parent(element) == null && !element.isDocumentElement();
  }

  private static boolean isIn(TreeElement element, String tag) {
    TreeElement parent = element.parent();
    return parent != null && parent.is(tag);
  }
}

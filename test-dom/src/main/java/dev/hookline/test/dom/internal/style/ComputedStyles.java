package dev.hookline.test.dom.internal.style;

import dev.hookline.test.dom.internal.style.cascade.Cascade;
import dev.hookline.test.dom.internal.style.cascade.Device;
import dev.hookline.test.dom.internal.style.cascade.Sheets;
import dev.hookline.test.dom.internal.style.cascade.Viewport;
import dev.hookline.test.dom.internal.style.selector.ElementStates;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A page's computed styles, and what they let a person see. There is no layout. */
public final class ComputedStyles {
  private static final Set<String> OUT_OF_FLOW = Set.of("absolute", "fixed");

  private final Tree tree;
  private final ElementStates states;
  private final Sheets sheets = new Sheets();
  private @Nullable Cascade cascade;
  private long statesVersion;

  public ComputedStyles(Tree tree, ElementStates states) {
    this.tree = tree;
    this.states = states;
  }

  public ElementStates states() {
    return states;
  }

  /** Sets the size in CSS pixels that media queries see. */
  public void setViewport(int width, int height) {
    setDevice(new Device(new Viewport(width, height), isDark(), isReducedMotion()));
  }

  public Viewport viewport() {
    return sheets.device().viewport();
  }

  /** Sets what {@code prefers-color-scheme} sees. */
  public void setColorScheme(boolean dark) {
    setDevice(new Device(viewport(), dark, isReducedMotion()));
  }

  public boolean isDark() {
    return sheets.device().dark();
  }

  /** Sets what {@code prefers-reduced-motion} sees. */
  public void setReducedMotion(boolean reduced) {
    setDevice(new Device(viewport(), isDark(), reduced));
  }

  public boolean isReducedMotion() {
    return sheets.device().reducedMotion();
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
    cascade = null;
  }

  public Sheets sheets() {
    return sheets;
  }

  private Cascade cascade() {
    tree.checkMarkup();
    long now = states.version();
    if (cascade == null || statesVersion != now) {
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
    String display = ownDisplay(element);
    if (!display.startsWith("inline") || !isBlockified(element)) {
      return display;
    }
    return display.equals("inline") ? "block" : display.substring("inline-".length());
  }

  private String ownDisplay(TreeElement element) {
    return element.is(InputType.HIDDEN) ? "none" : computed(element, "", "display");
  }

  private boolean isBlockified(TreeElement element) {
    TreeElement parent = FlatTree.parent(element);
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
  public boolean isVisible(TreeElement element) {
    return hiddenBy(element) == null;
  }

  /** The element itself or the ancestor that keeps it from being seen, if any. */
  public @Nullable TreeElement hiddenBy(TreeElement element) {
    TreeElement undisplayed =
        FlatTree.closest(element, above -> isUndisplayed(above) || isLeftOut(above));
    return undisplayed != null ? undisplayed : invisibleBy(element);
  }

  /** Whether the element takes itself and all below it out of view. */
  public boolean isUndisplayed(TreeElement element) {
    return ownDisplay(element).equals("none") || isFoldedAway(element);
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

  private static boolean isFoldedAway(TreeElement element) {
    TreeElement parent = element.parent();
    return parent != null
        && parent.is("details")
        && !parent.has("open")
        && !element.isFirst("summary", "details");
  }
}

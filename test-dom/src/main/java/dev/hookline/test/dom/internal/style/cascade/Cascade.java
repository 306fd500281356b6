package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.style.selector.ElementStates;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The styles of a page as it is now, worked out when asked for. Drop it when the page or a state
 * changes.
 */
public final class Cascade {
  private final ElementStates states;
  private final Sheets sheets;
  private final IdentityHashMap<TreeElement, ElementStyle> styles = new IdentityHashMap<>();

  public Cascade(ElementStates states, Sheets sheets) {
    this.states = states;
    this.sheets = sheets;
  }

  /**
   * The value of a property, inherited and with variables resolved; empty if it has none.
   *
   * @param pseudoElement such as "before", or empty for the element itself
   */
  public String computed(TreeElement element, String pseudoElement, String property) {
    String name = CssProperties.canonical(property);
    return Objects.requireNonNullElse(
        value(new StyledBox(styleOf(element), pseudoElement), name, null), "");
  }

  /** Whether no declaration can apply to the element, which is cheap to ask. */
  public boolean isUnstyled(TreeElement element) {
    return styleOf(element).isEmpty();
  }

  /** The value that wins on this very element, as typed; null if the author gave none. */
  public @Nullable String declared(TreeElement element, String property) {
    return styleOf(element).declared("", property);
  }

  private ElementStyle styleOf(TreeElement element) {
    ElementStyle style = styles.get(element);
    if (style == null) {
      style = new ElementStyle(element, states, sheets, this::styleOf);
      styles.put(element, style);
    }
    return style;
  }

  private @Nullable String value(StyledBox start, String property, @Nullable Variables variables) {
    boolean custom = CssProperties.isCustom(property);
    Rules.Registration registration =
        custom
            ? sheets.rulesOf(start.style().element().tree().document()).registration(property)
            : null;
    boolean inherits =
        registration == null ? CssProperties.isInherited(property) : registration.inherits();
    for (StyledBox box = start; box != null; box = parent(box, property, inherits)) {
      if (inherits && box.style().isEmptyToTheTop()) {
        break;
      }
      String value = box.style().declared(box.pseudoElement(), property);
      if (value == null && inherits) {
        continue;
      }
      if (value != null && Variables.areUsedIn(value)) {
        variables = variables == null ? new Variables(this::value) : variables;
        value = variables.resolve(box, property, value);
        if (value == null && custom && registration == null) {
          return null;
        }
        value = value != null && CssProperties.accepts(property, value) ? value : "unset";
      }
      if (value == null || value.equalsIgnoreCase("revert")) {
        boolean hasDefault = property.equals("display") && box.pseudoElement().isEmpty();
        value = hasDefault ? DefaultDisplay.of(box.style().element(), states) : "unset";
      }
      if (value.equalsIgnoreCase("initial") || (value.equalsIgnoreCase("unset") && !inherits)) {
        break;
      }
      if (!value.equalsIgnoreCase("inherit") && !value.equalsIgnoreCase("unset")) {
        return CssProperties.takesKeywords(property) ? value.toLowerCase(Locale.ROOT) : value;
      }
    }
    if (custom) {
      return registration == null ? null : registration.initial();
    }
    return CssProperties.initial(property);
  }

  /** The next box that can decide the property. Inheritance skips those that do not declare it. */
  private static @Nullable StyledBox parent(StyledBox box, String property, boolean inherits) {
    ElementStyle parent = box.pseudoElement().isEmpty() ? box.style().parent() : box.style();
    return parent == null ? null : new StyledBox(inherits ? parent.sourceOf(property) : parent, "");
  }
}

package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.style.selector.ElementStates;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The styles of a page as it is now, worked out when asked for. {@link #discard} it when the page
 * or a state changes.
 */
public final class Cascade {
  private final ElementStates states;
  private final Sheets sheets;

  /** Each of these holds its own style, which is quicker to reach than an entry of a map. */
  private final List<TreeElement> styled = new ArrayList<>();

  private final IdentityHashMap<TreeElement, ElementKeys> keys = new IdentityHashMap<>();

  public Cascade(ElementStates states, Sheets sheets) {
    this.states = states;
    this.sheets = sheets;
  }

  /** Takes its styles off the elements, where they would keep removed elements alive. */
  public void discard() {
    for (TreeElement element : styled) {
      element.setStyle(null);
    }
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

  /** The element's {@code display}: a block's if it floats, is positioned or is a flex item. */
  public String display(TreeElement element) {
    String display = ownDisplay(element);
    if (!display.startsWith("inline") || !isBlockified(element)) {
      return display;
    }
    return display.equals("inline") ? "block" : display.substring("inline-".length());
  }

  /** The element's {@code display}, whatever is around it. */
  public String ownDisplay(TreeElement element) {
    ElementStyle style = styleOf(element);
    if (style.display == null) {
      style.display =
          DefaultDisplay.isAlwaysNone(element) ? "none" : computed(element, "", "display");
    }
    return style.display;
  }

  private boolean isBlockified(TreeElement element) {
    TreeElement parent = FlatTree.parent(element);
    while (parent != null && ownDisplay(parent).equals("contents")) {
      parent = FlatTree.parent(parent);
    }
    String around = parent == null ? "" : ownDisplay(parent);
    String floats = computed(element, "", "float");
    String position = computed(element, "", "position");
    return around.endsWith("flex")
        || around.endsWith("grid")
        || (!floats.isEmpty() && !floats.equals("none"))
        || position.equals("absolute")
        || position.equals("fixed");
  }

  /** Whether the element has a box of the kind that containment works on. */
  public boolean canBeContained(TreeElement element) {
    String display = display(element);
    return switch (display) {
      case "inline", "contents", "none", "ruby", "ruby-text", "inline-table" -> false;
      case "table-cell" -> true;
      default -> !display.startsWith("table");
    };
  }

  /** A value with the element's variables put in; null if one is missing. */
  @Nullable String resolve(TreeElement element, String value) {
    return new Variables(this::value).resolve(new StyledBox(styleOf(element), ""), "", value);
  }

  Containers containers() {
    return new Containers(this, states, sheets.device().viewport());
  }

  ElementStyle styleOf(TreeElement element) {
    if (element.style() instanceof ElementStyle kept && kept.isFrom(this)) {
      return kept;
    }
    ElementStyle style = new ElementStyle(element, states, sheets, this);
    element.setStyle(style);
    styled.add(element);
    return style;
  }

  ElementKeys keysOf(TreeElement element) {
    ElementKeys known = keys.get(element);
    if (known != null) {
      return known;
    }
    Deque<TreeElement> unknown = new ArrayDeque<>();
    for (TreeElement at = element; at != null && known == null; at = at.parent()) {
      known = keys.get(at);
      if (known == null) {
        unknown.push(at);
      }
    }
    for (TreeElement below : unknown) {
      known = ElementKeys.of(below, known);
      keys.put(below, known);
    }
    return Objects.requireNonNull(known);
  }

  private @Nullable String value(StyledBox start, String property, @Nullable Variables variables) {
    boolean custom = CssProperties.isCustom(property);
    ParsedSheet.Registration registration =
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

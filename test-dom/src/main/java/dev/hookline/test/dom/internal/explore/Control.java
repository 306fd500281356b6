package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.user.ActionChecks;
import dev.hookline.test.dom.internal.user.SelectField;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An element that a person could do something with.
 *
 * @param label the name, with a mark in place of any part that is its row's data
 * @param own the {@link Interest}s of its own listeners
 * @param heard those and the interests of the listeners above it
 */
public record Control(
    TreeElement element,
    Sort sort,
    String name,
    String label,
    Step.Place place,
    int own,
    int heard) {
  private static final Set<String> CLICKED_ROLES =
      Set.of(
          "button checkbox combobox link menuitem menuitemcheckbox menuitemradio option radio switch tab treeitem"
              .split(" "));

  /** How a control is used. */
  enum Sort {
    TEXT,
    /** A date, a time, a colour or a range. */
    PICKER,
    SELECT,
    FILE,
    CHECK,
    BUTTON,
    LINK,
    /** Anything else that listens, or that a listener above it may tell from its neighbours. */
    OTHER;

    /** By the markup alone, so never {@link #OTHER}. */
    static @Nullable Sort of(TreeElement element) {
      return switch (element.tag()) {
        case "input" -> ofInput(element.inputType());
        case "textarea" -> TEXT;
        case "select" -> SELECT;
        case "button", "summary" -> BUTTON;
        case "a", "area" -> element.has("href") ? LINK : byRole(element);
        default -> byRole(element);
      };
    }

    private static @Nullable Sort byRole(TreeElement element) {
      return element.has("role") && CLICKED_ROLES.contains(Roles.of(element)) ? BUTTON : null;
    }

    private static @Nullable Sort ofInput(InputType type) {
      return switch (type) {
        case HIDDEN -> null;
        case FILE -> FILE;
        case CHECKBOX, RADIO -> CHECK;
        case SUBMIT, IMAGE, RESET, BUTTON -> BUTTON;
        case RANGE, COLOR, DATE, MONTH, WEEK, TIME, DATETIME_LOCAL -> PICKER;
        default -> TEXT;
      };
    }
  }

  /** Whether a person could take this step here now, and it would not be idle. */
  public boolean accepts(Step step) {
    Page page = Page.of(element);
    return isUsable()
        && switch (step.verb()) {
          case CLEAR -> sort == Sort.TEXT && !element.has("readonly") && !value().isEmpty();
          case TYPE, PASTE, PICK -> !element.has("readonly");
          case SELECT, DESELECT -> offers(step.value());
          case PRESS -> page.focus().canTake(element);
          case UNHOVER -> isUnder(page.events().pointer().hovered());
          default -> true;
        };
  }

  private boolean isUnder(@Nullable TreeElement hovered) {
    return hovered != null && FlatTree.closest(hovered, element::equals) != null;
  }

  private boolean offers(String label) {
    return FormControl.of(element).options().stream()
        .anyMatch(
            option -> SelectField.isOffered(option) && SelectField.label(option).equals(label));
  }

  boolean isUsable() {
    return !Forms.isDisabled(element) && ActionChecks.isPointable(element);
  }

  boolean isField() {
    return sort != Sort.BUTTON && sort != Sort.LINK && sort != Sort.OTHER;
  }

  public String value() {
    return FormControl.of(element).value();
  }

  /** The likes of {@code button "Add"}. */
  String describe() {
    return Descriptions.of(element, name);
  }
}

package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Element;
import dev.hookline.test.dom.internal.events.PointerState;
import dev.hookline.test.dom.internal.forms.Constraints;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.forms.RadioGroup;
import dev.hookline.test.dom.internal.style.selector.ElementStates;
import dev.hookline.test.dom.internal.style.selector.PseudoState;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** Answers the pseudo-classes of state from the page's pointer, focus and controls. */
final class PageStates implements ElementStates {
  /** All that the answers depend on, apart from the markup. */
  private record Moment(
      long edits,
      @Nullable TreeElement focused,
      @Nullable TreeElement hovered,
      @Nullable TreeElement pressed,
      boolean pointerWasUsedLast,
      @Nullable TreeElement modal) {}

  private final Page page;
  private long version;

  /** When this version gave its first answer; null if it has given none. */
  private @Nullable Moment answered;

  PageStates(Page page) {
    this.page = page;
  }

  @Override
  public long version() {
    if (answered != null && !answered.equals(now())) {
      answered = null;
      version++;
    }
    return version;
  }

  private Moment now() {
    PointerState pointer = page.events().pointer();
    return new Moment(
        page.tree().cache().edits(),
        page.focus().holder(),
        pointer.hovered(),
        pointer.pressed(),
        pointer.wasUsedLast(),
        page.focus().dialogs().top());
  }

  private void noteAnswer() {
    if (answered == null) {
      answered = now();
    }
  }

  @Override
  public String text(TreeElement element) {
    noteAnswer();
    return element.text();
  }

  @Override
  public @Nullable Size statedSize(TreeElement element) {
    noteAnswer();
    Element.Bounds box = page.window().layout().statedBox(element);
    return box == null ? null : new Size(box.width(), box.height());
  }

  @Override
  public boolean is(TreeElement element, PseudoState state) {
    noteAnswer();
    TreeElement focused = page.focus().holder();
    return switch (state) {
      case ACTIVE -> holds(element, page.events().pointer().pressed());
      case HOVER -> holds(element, page.events().pointer().hovered());
      case FOCUS -> focused != null && focused.seenFrom(element).equals(element);
      case FOCUS_VISIBLE ->
          element.equals(focused)
              && (isTextField(element) || !page.events().pointer().wasUsedLast());
      case FOCUS_WITHIN -> holds(element, focused);
      case CHECKED -> isChecked(element);
      case INDETERMINATE -> isIndeterminate(element);
      case DISABLED -> isDisabled(element);
      case ENABLED -> (element.isAnyControl() || isGroup(element)) && !isDisabled(element);
      case REQUIRED -> isField(element) && element.has("required");
      case OPTIONAL -> isField(element) && !element.has("required");
      case READ_WRITE -> isEditable(element);
      case READ_ONLY -> !isEditable(element);
      case PLACEHOLDER_SHOWN ->
          isTextField(element)
              && element.has("placeholder")
              && FormControl.of(element).text().isEmpty();
      case INVALID -> isValidated(element) && Constraints.isInvalid(element);
      case VALID -> isValidated(element) && !Constraints.isInvalid(element);
      case USER_INVALID -> wasEdited(element) && Constraints.isInvalid(element);
      case USER_VALID -> wasEdited(element) && !Constraints.isInvalid(element);
      case MODAL -> element.equals(page.focus().dialogs().top());
      case POPOVER_OPEN -> page.window().popovers().isOpen(element);
      case TARGET -> page.window().fragments().isTarget(element);
    };
  }

  private static boolean holds(TreeElement element, @Nullable TreeElement inner) {
    return inner != null && FlatTree.closest(inner, element::equals) != null;
  }

  private static boolean isChecked(TreeElement element) {
    if (element.is("option")) {
      TreeElement select = element.ancestor("select");
      return select != null && FormControl.of(select).isSelected(element);
    }
    return element.is("input") && element.inputType().isCheckable() && Forms.isChecked(element);
  }

  private static boolean isIndeterminate(TreeElement element) {
    if (element.is(InputType.RADIO)) {
      return !RadioGroup.of(element).hasChecked();
    }
    return element.is("progress")
        ? !element.has("value")
        : element.is(InputType.CHECKBOX)
            && Boolean.TRUE.equals(element.handle().property("indeterminate"));
  }

  private static boolean isDisabled(TreeElement element) {
    return isGroup(element) ? element.has("disabled") : Forms.isDisabled(element);
  }

  private static boolean isGroup(TreeElement element) {
    return element.is("fieldset") || element.is("optgroup");
  }

  private static boolean isField(TreeElement element) {
    return element.is("input") || element.is("select") || element.is("textarea");
  }

  private static boolean isTextField(TreeElement element) {
    return element.isControl() && FormControl.of(element).isTextField();
  }

  private static boolean isEditable(TreeElement element) {
    if (isField(element)) {
      boolean typed = isTextField(element) || element.inputType().isDateOrTime();
      return typed && !element.has("readonly") && !Forms.isDisabled(element);
    }
    TreeElement decider = FlatTree.closest(element, above -> above.has("contenteditable"));
    return decider != null && !decider.attributeIs("contenteditable", "false");
  }

  private static boolean isValidated(TreeElement element) {
    return element.is("form")
        || element.is("fieldset")
        || ((isField(element) || CustomControl.of(element) != null)
            && !element.has("readonly")
            && !Forms.isDisabled(element));
  }

  private static boolean wasEdited(TreeElement element) {
    return isField(element) && FormControl.of(element).wasLastSetByUser();
  }
}

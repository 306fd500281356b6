package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Element;
import dev.hookline.test.dom.internal.events.PointerState;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.style.selector.ElementStates;
import dev.hookline.test.dom.internal.style.selector.PseudoState;
import dev.hookline.test.dom.internal.tree.FlatTree;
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
    return ControlStates.isTextField(element) ? FormControl.of(element).text() : element.text();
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
              && (ControlStates.isTextField(element) || !page.events().pointer().wasUsedLast());
      case FOCUS_WITHIN -> holds(element, focused);
      case CHECKED -> ControlStates.isChecked(element);
      case DEFAULT -> ControlStates.isDefault(element);
      case INDETERMINATE -> ControlStates.isIndeterminate(element);
      case DISABLED -> ControlStates.isDisabled(element);
      case ENABLED -> ControlStates.isEnabled(element);
      case REQUIRED -> ControlStates.isRequired(element);
      case OPTIONAL -> ControlStates.isOptional(element);
      case READ_WRITE -> ControlStates.isEditable(element);
      case READ_ONLY -> !element.isSvg() && !ControlStates.isEditable(element);
      case PLACEHOLDER_SHOWN -> ControlStates.showsPlaceholder(element);
      case INVALID -> ControlStates.isInvalid(element);
      case VALID -> ControlStates.hasValidity(element) && !ControlStates.isInvalid(element);
      case USER_INVALID ->
          ControlStates.hasUserValidity(element) && ControlStates.isInvalid(element);
      case USER_VALID ->
          ControlStates.hasUserValidity(element) && !ControlStates.isInvalid(element);
      case IN_RANGE -> ControlStates.hasRange(element) && !ControlStates.isOutOfRange(element);
      case OUT_OF_RANGE -> ControlStates.isOutOfRange(element);
      case MODAL -> element.equals(page.focus().dialogs().top());
      case POPOVER_OPEN -> page.window().popovers().isOpen(element);
      case TARGET -> page.window().fragments().isTarget(element);
    };
  }

  private static boolean holds(TreeElement element, @Nullable TreeElement inner) {
    return inner != null && FlatTree.closest(inner, element::equals) != null;
  }
}

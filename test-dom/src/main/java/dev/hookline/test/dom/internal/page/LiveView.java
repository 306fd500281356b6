package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.style.selector.PageView;
import dev.hookline.test.dom.internal.style.selector.State;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** Shows selectors and the cascade our shadow trees and live state. */
final class LiveView implements PageView {
  private final Page page;
  private long liveReads;

  LiveView(Page page) {
    this.page = page;
  }

  @Override
  public DomNode root(DomNode node) {
    return Trees.root(node);
  }

  @Override
  public @Nullable DomElement host(DomNode root) {
    return root instanceof ShadowRoot shadow ? shadow.host().node() : null;
  }

  @Override
  public @Nullable DomNode shadowRoot(DomElement host) {
    return LiveElement.shadowRootOf(host);
  }

  @Override
  public @Nullable DomElement assignedSlot(DomElement element) {
    return node(FlatTree.assignedSlot(element));
  }

  @Override
  public @Nullable DomElement flatParent(DomElement element) {
    return node(FlatTree.parent(LiveElement.of(element)));
  }

  private static @Nullable DomElement node(@Nullable LiveElement element) {
    return element == null ? null : element.node();
  }

  @Override
  public long liveReads() {
    return liveReads;
  }

  @Override
  public boolean is(DomElement node, State state) {
    liveReads++;
    LiveElement element = LiveElement.of(node);
    // Focus.current() asks what is visible, so the cascade cannot ask it in turn.
    LiveElement focused =
        page.html().getFocusedElement() == null
            ? null
            : LiveElement.of(page.html().getFocusedElement());
    return switch (state) {
      case ACTIVE -> holds(element, page.events().pointer().pressed());
      case HOVER -> holds(element, page.events().pointer().hovered());
      case FOCUS -> focused != null && Trees.retarget(focused, node).equals(element);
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
          isTextField(element) && element.has("placeholder") && element.control().text().isEmpty();
      case INVALID -> isValidated(element) && Constraints.isInvalid(element);
      case VALID -> isValidated(element) && !Constraints.isInvalid(element);
      case USER_INVALID -> wasEdited(element) && Constraints.isInvalid(element);
      case USER_VALID -> wasEdited(element) && !Constraints.isInvalid(element);
      case MODAL -> element.equals(page.focus().dialogs().top());
    };
  }

  private static boolean holds(LiveElement element, @Nullable LiveElement inner) {
    return inner != null && FlatTree.closest(inner, element::equals) != null;
  }

  private static boolean isChecked(LiveElement element) {
    if (element.is("option")) {
      LiveElement select = element.ancestor("select");
      return select != null && select.control().selectedOptions().contains(element);
    }
    return element.is("input") && element.inputType().isCheckable() && element.isChecked();
  }

  private static boolean isIndeterminate(LiveElement element) {
    if (element.is(InputType.RADIO)) {
      return Forms.radioGroup(element).stream().noneMatch(LiveElement::isChecked);
    }
    return element.is("progress")
        ? !element.has("value")
        : element.is(InputType.CHECKBOX) && Boolean.TRUE.equals(element.property("indeterminate"));
  }

  private static boolean isDisabled(LiveElement element) {
    return isGroup(element) ? element.has("disabled") : Forms.isDisabled(element);
  }

  private static boolean isGroup(LiveElement element) {
    return element.is("fieldset") || element.is("optgroup");
  }

  private static boolean isField(LiveElement element) {
    return element.is("input") || element.is("select") || element.is("textarea");
  }

  private static boolean isTextField(LiveElement element) {
    return element.isControl() && element.control().isTextField();
  }

  private static boolean isEditable(LiveElement element) {
    if (isField(element)) {
      boolean typed = isTextField(element) || element.inputType().isDateOrTime();
      return typed && !element.has("readonly") && !Forms.isDisabled(element);
    }
    LiveElement decider = FlatTree.closest(element, above -> above.has("contenteditable"));
    return decider != null && !decider.attributeIs("contenteditable", "false");
  }

  private static boolean isValidated(LiveElement element) {
    return element.is("form")
        || element.is("fieldset")
        || ((isField(element) || element.custom() != null)
            && !element.has("readonly")
            && !Forms.isDisabled(element));
  }

  private static boolean wasEdited(LiveElement element) {
    return isField(element) && element.control().wasLastSetByUser();
  }
}

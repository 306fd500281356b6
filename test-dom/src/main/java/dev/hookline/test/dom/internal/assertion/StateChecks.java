package dev.hookline.test.dom.internal.assertion;

import static dev.hookline.test.dom.internal.assertion.Verdict.describe;
import static dev.hookline.test.dom.internal.assertion.Verdict.elementOf;
import static dev.hookline.test.dom.internal.assertion.Verdict.quote;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.AriaState;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks of what an element is. Each is a {@link Check}. */
public final class StateChecks {
  private StateChecks() {}

  public static Verdict inTheDocument(PageElement element) {
    boolean holds = elementOf(element).isConnected();
    return state(element, "in the document", holds, () -> "it has been removed");
  }

  public static Verdict visible(PageElement element) {
    return state(element, "visible", element.isVisible(), () -> whyUnseen(elementOf(element)));
  }

  public static Verdict empty(PageElement element) {
    List<String> content = new ArrayList<>();
    collectContent(elementOf(element), content);
    return state(element, "empty", content.isEmpty(), () -> "it holds " + content.get(0));
  }

  public static Verdict enabled(PageElement element) {
    return state(
        element,
        "enabled",
        element.isEnabled(),
        () -> "it is disabled" + by(Forms.disabledBy(elementOf(element)), elementOf(element)));
  }

  public static Verdict required(PageElement element) {
    TreeElement target = elementOf(element);
    boolean holds =
        (takesRequired(target) && target.has("required"))
            || target.attributeIs("aria-required", "true");
    return state(element, "required", holds, () -> "it is optional");
  }

  public static Verdict valid(PageElement element) {
    TreeElement target = elementOf(element);
    if (isMarkedInvalid(target)) {
      return state(element, "valid", false, () -> "its aria-invalid says otherwise");
    }
    return state(
        element,
        "valid",
        element.isValid(),
        () -> "it reports " + quote(element.validationMessage()));
  }

  public static Verdict checked(PageElement element) {
    return toggled(element, AriaState.CHECKED, "true");
  }

  public static Verdict partlyChecked(PageElement element) {
    return toggled(element, AriaState.CHECKED, "mixed");
  }

  public static Verdict pressed(PageElement element) {
    return toggled(element, AriaState.PRESSED, "true");
  }

  public static Verdict focused(PageElement element) {
    return state(
        element,
        "focused",
        element.isFocused(),
        () -> {
          TreeElement focus = Page.of(elementOf(element)).focus().current();
          return focus == null ? "nothing has the focus" : "the focus is on " + describe(focus);
        });
  }

  static boolean isMarkedInvalid(TreeElement element) {
    return !element.attributeOrEmpty("aria-invalid").isEmpty()
        && !element.attributeIs("aria-invalid", "false");
  }

  private static boolean takesRequired(TreeElement element) {
    if (!element.is("input")) {
      return element.is("select") || element.is("textarea") || CustomControl.of(element) != null;
    }
    InputType type = element.inputType();
    return !type.isButton()
        && !Set.of(InputType.HIDDEN, InputType.RANGE, InputType.COLOR).contains(type);
  }

  /** Refuses an element without the state, on which the negated assertion could never fail. */
  private static Verdict toggled(PageElement element, AriaState state, String wanted) {
    String value = state.of(elementOf(element));
    if (value == null) {
      throw new IllegalArgumentException(
          "%s cannot be %s: it has no such state, and no aria-%2$s."
              .formatted(describe(elementOf(element)), state));
    }
    return state(
        element,
        (wanted.equals("mixed") ? "partly " : "") + state,
        value.equals(wanted),
        () -> "it has " + state + "=" + value);
  }

  private static Verdict state(
      PageElement element, String state, boolean holds, Supplier<String> otherwise) {
    return new Verdict(element, holds, () -> "be " + state, holds ? () -> "it is" : otherwise);
  }

  private static String whyUnseen(TreeElement element) {
    return element.isConnected()
        ? "it is hidden" + by(Page.of(element).styles().hiddenBy(element), element)
        : "it has been removed";
  }

  private static String by(@Nullable TreeElement cause, TreeElement element) {
    return cause == null || cause.equals(element) ? "" : " by " + cause;
  }

  /** Describes each child, apart from slots, style sheets and white space, which show nothing. */
  private static void collectContent(TreeElement element, List<String> content) {
    FlatTree.forEachChild(
        element,
        child -> {
          if (child.is("slot")) {
            collectContent(child, content);
          } else if (!FlatTree.holdsCode(child)) {
            content.add(child.toString());
          }
        },
        text -> {
          if (!Whitespace.isBlank(text)) {
            content.add(quote(Whitespace.collapse(text)));
          }
        });
  }
}

package dev.hookline.test.dom.internal.assertion;

import static dev.hookline.test.dom.internal.assertion.Verdict.describe;
import static dev.hookline.test.dom.internal.assertion.Verdict.live;
import static dev.hookline.test.dom.internal.assertion.Verdict.quote;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Trees;
import dev.hookline.test.dom.internal.page.Whitespace;
import dev.hookline.test.dom.internal.query.AriaState;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** Checks of what an element is. Each is a {@link Check}. */
public final class StateChecks {
  private StateChecks() {}

  public static Verdict inTheDocument(PageElement element) {
    boolean holds = Trees.isConnected(element.node());
    return state(element, "in the document", holds, () -> "it has been removed");
  }

  public static Verdict visible(PageElement element) {
    return state(element, "visible", element.isVisible(), () -> whyUnseen(live(element)));
  }

  public static Verdict empty(PageElement element) {
    List<DomNode> content = new ArrayList<>();
    collectContent(live(element), content);
    return state(element, "empty", content.isEmpty(), () -> "it holds " + show(content.get(0)));
  }

  public static Verdict enabled(PageElement element) {
    return state(
        element,
        "enabled",
        element.isEnabled(),
        () -> "it is disabled" + by(Forms.disabledBy(live(element)), live(element)));
  }

  public static Verdict required(PageElement element) {
    LiveElement live = live(element);
    boolean holds =
        (takesRequired(live) && live.has("required")) || live.attributeIs("aria-required", "true");
    return state(element, "required", holds, () -> "it is optional");
  }

  public static Verdict valid(PageElement element) {
    LiveElement live = live(element);
    if (isMarkedInvalid(live)) {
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
          LiveElement focus = live(element).page().focus().current();
          return focus == null ? "nothing has the focus" : "the focus is on " + describe(focus);
        });
  }

  static boolean isMarkedInvalid(LiveElement element) {
    return !element.attributeOrEmpty("aria-invalid").isEmpty()
        && !element.attributeIs("aria-invalid", "false");
  }

  private static boolean takesRequired(LiveElement element) {
    if (!element.is("input")) {
      return element.is("select") || element.is("textarea") || element.custom() != null;
    }
    InputType type = element.inputType();
    return !type.isButton()
        && !Set.of(InputType.HIDDEN, InputType.RANGE, InputType.COLOR).contains(type);
  }

  /** Refuses an element without the state, on which the negated assertion could never fail. */
  private static Verdict toggled(PageElement element, AriaState state, String wanted) {
    String value = state.of(live(element));
    if (value == null) {
      throw new IllegalArgumentException(
          "%s cannot be %s: it has no such state, and no aria-%2$s."
              .formatted(describe(live(element)), state));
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

  private static String whyUnseen(LiveElement element) {
    return Trees.isConnected(element.node())
        ? "it is hidden" + by(element.page().styles().hiddenBy(element), element)
        : "it has been removed";
  }

  private static String by(@Nullable LiveElement cause, LiveElement element) {
    return cause == null || cause.equals(element) ? "" : " by " + cause;
  }

  /** Slots and style sheets are plumbing, and white space alone shows nothing. */
  private static void collectContent(LiveElement element, List<DomNode> content) {
    FlatTree.forEachChild(
        element,
        node -> {
          if (node instanceof DomElement child && LiveElement.of(child).is("slot")) {
            collectContent(LiveElement.of(child), content);
          } else if (node instanceof DomElement child
              ? !FlatTree.holdsCode(LiveElement.of(child))
              : !Whitespace.isBlank(node.getTextContent())) {
            content.add(node);
          }
        });
  }

  private static String show(DomNode node) {
    return node instanceof DomElement element
        ? LiveElement.of(element).toString()
        : quote(Whitespace.collapse(node.getTextContent()));
  }
}

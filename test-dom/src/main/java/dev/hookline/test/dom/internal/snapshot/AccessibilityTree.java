package dev.hookline.test.dom.internal.snapshot;

import dev.hookline.test.dom.internal.a11y.Exposure;
import dev.hookline.test.dom.internal.a11y.Names;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.query.AriaState;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.TextMatch;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomText;

/** Writes what assistive technology is told. Stored snapshots depend on every detail of this. */
public final class AccessibilityTree {
  private static final List<AriaState> STATES =
      List.of(
          AriaState.LEVEL,
          AriaState.CHECKED,
          AriaState.SELECTED,
          AriaState.PRESSED,
          AriaState.EXPANDED,
          AriaState.CURRENT,
          AriaState.BUSY,
          AriaState.VALUENOW);

  private final List<String> lines = new ArrayList<>();

  /** Text that flows on, across elements without a role, until something ends its line. */
  private final StringBuilder run = new StringBuilder();

  private AccessibilityTree() {}

  /** The element and all below it, with a line break after each line. */
  public static String of(LiveElement element) {
    AccessibilityTree tree = new AccessibilityTree();
    tree.add(element, "");
    tree.endRun("");
    return tree.lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  private void add(LiveElement element, String indent) {
    // A hidden element is still walked, since a child can turn visibility back on.
    boolean exposed = Exposure.hiddenBy(element) == null;
    String role = exposed && !element.is("body") ? Roles.of(element) : "";
    String name =
        Descriptions.isTelling(role) || (exposed && isField(element)) ? Names.of(element) : null;
    if (name == null) {
      boolean breaks = exposed && breaksLine(element);
      if (breaks) {
        endRun(indent);
      }
      addChildren(element, exposed, indent);
      if (breaks) {
        endRun(indent);
      }
      return;
    }
    endRun(indent);
    lines.add(indent + heading(element, Descriptions.isTelling(role) ? role : element.tag(), name));
    int first = lines.size();
    String inner = indent + "  ";
    addChildren(element, !element.is("textarea"), inner);
    endRun(inner);
    if (lines.size() == first + 1
        && lines.get(first).equals(inner + quote(TextMatch.normalise(name)))) {
      lines.remove(first);
    }
  }

  private void addChildren(LiveElement element, boolean withText, String indent) {
    boolean folded = element.is("details") && !element.has("open");
    FlatTree.forEachChild(
        element,
        node -> {
          if (node instanceof DomElement child && !FlatTree.holdsCode(LiveElement.of(child))) {
            add(LiveElement.of(child), indent);
          } else if (node instanceof DomText text && withText && !folded) {
            run.append(text.getData());
          }
        });
  }

  private void endRun(String indent) {
    String text = TextMatch.normalise(run.toString());
    run.setLength(0);
    if (!text.isEmpty()) {
      lines.add(indent + quote(text));
    }
  }

  private static boolean breaksLine(LiveElement element) {
    String display = element.page().styles().display(element);
    return element.is("br") || !(display.startsWith("inline") || display.equals("contents"));
  }

  /** These can be used though they may have no ARIA role, as a password field has none. */
  private static boolean isField(LiveElement element) {
    return element.is("input") || element.isFirst("summary", "details");
  }

  private static String heading(LiveElement element, String role, String name) {
    StringJoiner states = new StringJoiner(", ", " [", "]").setEmptyValue("");
    for (AriaState state : STATES) {
      String value = state.of(element);
      boolean telling = state == AriaState.PRESSED || state == AriaState.EXPANDED;
      if (value != null && (telling || !value.equals("false"))) {
        states.add(value.equals("true") ? state.toString() : state + "=" + value);
      }
    }
    if (Forms.isDisabled(element) || element.attributeIs("aria-disabled", "true")) {
      states.add("disabled");
    }
    if (showsText(element) && !element.value().isEmpty()) {
      String value = element.value();
      states.add(
          "value=" + quote(element.is(InputType.PASSWORD) ? "•".repeat(value.length()) : value));
    }
    return role + (name.isEmpty() ? "" : " " + quote(name)) + states;
  }

  private static boolean showsText(LiveElement element) {
    return element.isControl()
        && AriaState.VALUENOW.of(element) == null
        && (element.control().isTextField()
            || (element.is("input") && element.inputType().isDateOrTime()));
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}

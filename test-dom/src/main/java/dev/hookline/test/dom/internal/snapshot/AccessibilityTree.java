package dev.hookline.test.dom.internal.snapshot;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Exposure;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.AriaState;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes what assistive technology is told. Stored snapshots depend on every detail of this. */
public final class AccessibilityTree implements FlatTree.Visitor {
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

  /**
   * An element whose children are being written.
   *
   * @param indent that of its children
   * @param name null if it has no line of its own
   * @param first the index of its children's first line
   */
  private record Open(
      String indent, boolean showsText, boolean endsLine, @Nullable String name, int first) {}

  private final Deque<Open> path = new ArrayDeque<>();
  private final List<String> lines = new ArrayList<>();

  /** The text collected for the current line. Elements without a role do not end a line. */
  private final StringBuilder run = new StringBuilder();

  private AccessibilityTree() {}

  /** The element and all below it, with a line break after each line. */
  public static String of(TreeElement element) {
    AccessibilityTree tree = new AccessibilityTree();
    tree.open(element, "");
    FlatTree.walk(element, tree);
    tree.leave(element);
    tree.endRun("");
    return tree.lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  @Override
  public boolean enter(TreeElement element) {
    if (FlatTree.holdsCode(element)) {
      return false;
    }
    open(element, path.element().indent);
    return true;
  }

  private void open(TreeElement element, String indent) {
    boolean folded = element.is("details") && !element.has("open");
    // A hidden element is still walked, since a child can turn visibility back on.
    boolean exposed = Exposure.hiddenBy(element) == null;
    String role = exposed && !element.is("body") ? Roles.of(element) : "";
    String name =
        Descriptions.isTelling(role) || (exposed && isField(element))
            ? AccessibleNames.of(element)
            : null;
    if (name == null) {
      boolean breaks = exposed && breaksLine(element);
      if (breaks) {
        endRun(indent);
      }
      path.push(new Open(indent, exposed && !folded, breaks, null, lines.size()));
      return;
    }
    endRun(indent);
    lines.add(indent + heading(element, Descriptions.isTelling(role) ? role : element.tag(), name));
    path.push(
        new Open(indent + "  ", !element.is("textarea") && !folded, true, name, lines.size()));
  }

  @Override
  public void text(String text) {
    if (path.element().showsText) {
      run.append(text);
    }
  }

  @Override
  public void leave(TreeElement element) {
    Open open = path.pop();
    if (open.endsLine) {
      endRun(open.indent);
    }
    if (open.name != null
        && lines.size() == open.first + 1
        && lines.get(open.first).equals(open.indent + quote(TextMatch.normalise(open.name)))) {
      lines.remove(open.first);
    }
  }

  private void endRun(String indent) {
    String text = TextMatch.normalise(run.toString());
    run.setLength(0);
    if (!text.isEmpty()) {
      lines.add(indent + quote(text));
    }
  }

  private static boolean breaksLine(TreeElement element) {
    String display = Page.of(element).styles().display(element);
    return element.is("br") || !(display.startsWith("inline") || display.equals("contents"));
  }

  /** These can be used though they may have no ARIA role, as a password field has none. */
  private static boolean isField(TreeElement element) {
    return element.is("input") || element.isFirst("summary", "details");
  }

  private static String heading(TreeElement element, String role, String name) {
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
    if (showsText(element) && !element.handle().value().isEmpty()) {
      String value = element.handle().value();
      states.add(
          "value=" + quote(element.is(InputType.PASSWORD) ? "•".repeat(value.length()) : value));
    }
    return role + (name.isEmpty() ? "" : " " + quote(name)) + states;
  }

  private static boolean showsText(TreeElement element) {
    return element.isControl()
        && AriaState.VALUENOW.of(element) == null
        && (FormControl.of(element).isTextField()
            || (element.is("input") && element.inputType().isDateOrTime()));
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}

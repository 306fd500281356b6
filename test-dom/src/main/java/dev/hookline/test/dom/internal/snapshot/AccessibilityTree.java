package dev.hookline.test.dom.internal.snapshot;

import static dev.hookline.test.dom.internal.snapshot.Lines.quote;

import dev.hookline.test.dom.internal.a11y.Exposure;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes what assistive technology is told. Stored snapshots depend on every detail of this. */
public final class AccessibilityTree implements FlatTree.Visitor {
  /**
   * An element whose children are being written.
   *
   * @param indent that of its children
   * @param name null if it has no line of its own
   * @param first the index of its children's first line
   */
  private record Open(
      String indent, boolean showsText, boolean endsLine, @Nullable String name, int first) {}

  private final TreeFormat format;
  private final Deque<Open> path = new ArrayDeque<>();
  private final List<String> lines = new ArrayList<>();

  /** The text collected for the current line. Elements without a role do not end a line. */
  private final StringBuilder run = new StringBuilder();

  private AccessibilityTree(TreeFormat format) {
    this.format = format;
  }

  /** The element and all below it, with a line break after each line. */
  public static String of(TreeElement element, TreeFormat format) {
    AccessibilityTree tree = new AccessibilityTree(format);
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
    // A hidden element is still walked, since a child can turn visibility back on.
    boolean exposed = Exposure.hiddenBy(element) == null;
    boolean showsText = exposed && Page.of(element).styles().showsText(element);
    String role = exposed && !element.is("body") ? format.role(element) : null;
    if (role == null) {
      boolean breaks = exposed && breaksLine(element);
      if (breaks) {
        endRun(indent);
      }
      path.push(new Open(indent, showsText, breaks, null, lines.size()));
      return;
    }
    endRun(indent);
    String name = format.name(element);
    lines.add(indent + heading(element, role, name));
    path.push(
        new Open(indent + "  ", showsText && !element.is("textarea"), true, name, lines.size()));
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

  private String heading(TreeElement element, String role, String name) {
    List<String> states = format.states(element);
    return role
        + (name.isEmpty() ? "" : " " + quote(name))
        + (states.isEmpty() ? "" : " [" + String.join(", ", states) + "]");
  }
}

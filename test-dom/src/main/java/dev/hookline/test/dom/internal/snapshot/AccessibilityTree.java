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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes what assistive technology is told. Stored snapshots depend on every detail of this. */
public final class AccessibilityTree implements FlatTree.Visitor {
  /**
   * One line of the tree.
   *
   * @param element the one that it stands for, or the one in which its text begins
   */
  public record Line(int depth, String text, TreeElement element) {}

  /**
   * An element whose children are being written.
   *
   * @param depth that of its children
   * @param name null if it has no line of its own
   * @param first the index of its children's first line
   */
  private record Open(
      TreeElement element,
      int depth,
      boolean showsText,
      boolean endsLine,
      @Nullable String name,
      int first) {}

  private final TreeElement top;
  private final TreeFormat format;
  private final Deque<Open> path = new ArrayDeque<>();
  private final List<Line> lines = new ArrayList<>();

  /** The text collected for the current line. Elements without a role do not end a line. */
  private final StringBuilder run = new StringBuilder();

  /** The element that holds the first word of that text. */
  private @Nullable TreeElement runStart;

  private AccessibilityTree(TreeElement top, TreeFormat format) {
    this.top = top;
    this.format = format;
  }

  /** The element and all below it, with a line break after each line. */
  public static String of(TreeElement element, TreeFormat format) {
    StringBuilder text = new StringBuilder();
    for (Line line : linesOf(element, format)) {
      text.append("  ".repeat(line.depth)).append(line.text).append('\n');
    }
    return text.toString();
  }

  /** The same lines, each with its element. */
  public static List<Line> linesOf(TreeElement element, TreeFormat format) {
    AccessibilityTree tree = new AccessibilityTree(element, format);
    tree.open(element, 0);
    FlatTree.walk(element, tree);
    tree.leave(element);
    tree.endRun(0);
    return tree.lines;
  }

  @Override
  public boolean enter(TreeElement element) {
    if (FlatTree.holdsCode(element)) {
      return false;
    }
    open(element, path.element().depth);
    return true;
  }

  private void open(TreeElement element, int depth) {
    // A hidden element is still walked, since a child can turn visibility back on.
    boolean exposed = Exposure.hiddenBy(element) == null;
    boolean showsText = exposed && Page.of(element).styles().showsText(element);
    String role = exposed && !element.is("body") ? format.role(element) : null;
    if (role == null) {
      boolean breaks = exposed && breaksLine(element);
      if (breaks) {
        endRun(depth);
      }
      path.push(new Open(element, depth, showsText, breaks, null, lines.size()));
      return;
    }
    endRun(depth);
    String name = format.name(element);
    lines.add(new Line(depth, heading(element, role, name), element));
    boolean listsText = showsText && !element.is("textarea");
    path.push(new Open(element, depth + 1, listsText, true, name, lines.size()));
  }

  @Override
  public void text(String text) {
    if (path.element().showsText) {
      run.append(text);
      if (runStart == null && !text.isBlank()) {
        runStart = path.element().element;
      }
    }
  }

  @Override
  public void leave(TreeElement element) {
    Open open = path.pop();
    if (open.endsLine) {
      endRun(open.depth);
    }
    if (open.name != null
        && lines.size() == open.first + 1
        && lines.get(open.first).text.equals(quote(TextMatch.normalise(open.name)))) {
      lines.remove(open.first);
    }
  }

  private void endRun(int depth) {
    String text = TextMatch.normalise(run.toString());
    run.setLength(0);
    if (!text.isEmpty()) {
      lines.add(new Line(depth, quote(text), Objects.requireNonNullElse(runStart, top)));
    }
    runStart = null;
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

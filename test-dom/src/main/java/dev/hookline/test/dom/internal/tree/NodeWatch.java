package dev.hookline.test.dom.internal.tree;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.WeakHashMap;
import org.htmlunit.html.DomChangeEvent;
import org.htmlunit.html.DomChangeListener;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlSelect;
import org.jspecify.annotations.Nullable;

/** Tells what a test does to HtmlUnit's nodes from what the {@link Tree} does to them. */
public final class NodeWatch {
  private final DomChangeListener moves = new Moves();
  private final Set<TreeNode> watched = Collections.newSetFromMap(new WeakHashMap<>(0));
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean paused;
  private boolean ownWrites;
  private boolean outsideMoves;

  NodeWatch() {}

  /** Starts to notice the nodes that a test adds or removes in the document or a shadow root. */
  public void watchMovesIn(TreeNode root) {
    if (watched.add(root)) {
      root.domNode().addDomChangeListener(moves);
    }
  }

  /** Whether a test has added, moved or removed a node since the last call. */
  public boolean takeOutsideMoves() {
    boolean moved = outsideMoves;
    outsideMoves = false;
    return moved;
  }

  /** Whether the tree has written to the nodes since {@link #forgetOwnWrites}. */
  public boolean hasOwnWrites() {
    return ownWrites;
  }

  public void forgetOwnWrites() {
    ownWrites = false;
  }

  /** Keeps a sentence for later failures, about a write that did not do all that it may seem to. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** The sentences given to {@link #note}, one on each line. */
  public String notes() {
    return String.join("\n", notes);
  }

  void noteOwnWrite() {
    ownWrites = true;
  }

  /** Takes all that happens to the nodes until {@link #resume} for the tree's own work. */
  void pause() {
    ownWrites = true;
    paused = true;
  }

  void resume() {
    paused = false;
  }

  void ignoring(Runnable ownWrite) {
    pause();
    try {
      ownWrite.run();
    } finally {
      resume();
    }
  }

  /** HtmlUnit's click(), type() and focus() all begin by moving its focus, so they end here. */
  void focusRequested(@Nullable DomElement element) {
    if (paused) {
      return;
    }
    if (element instanceof HtmlSelect) {
      // Selecting an option also asks for the focus, and that write has to go through.
      note(
          TreeElement.of(element)
              + " was used through HtmlUnit, which sends no event and does not move the focus."
              + " Call select(...) on the PageElement.");
      return;
    }
    throw new UnsupportedOperationException(
        "HtmlUnit's click(), type(), focus() and blur() do not work on this page,"
            + " because no listener would hear them."
            + " Call click(), type(...) or focus() on the PageElement itself.");
  }

  @SuppressWarnings("serial") // Pages are never serialized.
  private final class Moves implements DomChangeListener {
    private @Nullable HtmlInput justRemoved;

    @Override
    public void nodeAdded(DomChangeEvent event) {
      outsideMoves |= !paused;
      if (justRemoved != null
          && !paused
          && event.getChangedNode() instanceof HtmlInput added
          && TreeNode.stored(added) == null) {
        note(
            TreeElement.of(justRemoved)
                + " was replaced through HtmlUnit, as happens when its type is set,"
                + " and the new input has none of its listeners."
                + " Call script().setAttribute(...) to set a type.");
      }
      justRemoved = null;
    }

    @Override
    public void nodeDeleted(DomChangeEvent event) {
      outsideMoves |= !paused;
      justRemoved = !paused && event.getChangedNode() instanceof HtmlInput input ? input : null;
    }
  }
}

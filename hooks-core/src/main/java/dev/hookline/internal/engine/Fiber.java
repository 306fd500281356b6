package dev.hookline.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A place in a root's tree. The render phase changes the tree in place and leaves marks on the path
 * to each change; the commit follows those marks, so work is proportional to what changed.
 */
public abstract class Fiber {
  /** Keeps the recursive walks well within a default thread stack. */
  public static final int MAX_DEPTH = 2_000;

  public static final Fiber[] NO_CHILDREN = {};

  /** Has to be offered a render. */
  static final int DIRTY = 1;

  /** It or a descendant is dirty. */
  static final int PENDING = 1 << 1;

  /** The commit has to come here. */
  static final int LISTED = 1 << 2;

  /** Its marked children are found by looking at all of them, and not in {@link #busy}. */
  static final int SCAN = 1 << 3;

  static final int NEW = 1 << 4;
  static final int MOVED = 1 << 5;
  static final int REMOVED = 1 << 6;

  private static final Comparator<Fiber> BY_INDEX = Comparator.comparingInt(fiber -> fiber.index);

  public final Root root;
  public final @Nullable Fiber parent;

  int flags = NEW | DIRTY | PENDING | LISTED;
  Fiber[] children = NO_CHILDREN;
  @Nullable List<Fiber> removed;

  private @Nullable List<Fiber> busy;
  private int index;
  private final int depth;
  private int serial;
  private int childrenMade;

  /** The top of a tree. */
  protected Fiber(Root root) {
    this.root = root;
    this.parent = null;
    this.depth = 0;
    this.serial = 0;
  }

  protected Fiber(Fiber parent) {
    this.root = parent.root;
    this.parent = parent;
    this.depth = parent.depth + 1;
    this.serial = parent.childrenMade++;
    if (depth > MAX_DEPTH) {
      throw new IllegalStateException(
          parent.describe()
              + " is nested more than "
              + MAX_DEPTH
              + " levels deep. Does a component render itself without an end?");
    }
  }

  /** Brings the children in line with this fiber's input. It must not touch the DOM. */
  protected abstract void render();

  /** Called in the render phase, after whatever rendered at or below this fiber. */
  protected void childrenRendered() {}

  /** Asked of the top of the tree after a render phase. If false, a later cycle commits it all. */
  protected boolean isReadyToCommit() {
    return true;
  }

  /** Called on the top of the tree when the render phase is over, before any patch. */
  protected void beginCommit() {}

  /** Where a search that has come up from {@code origin} to {@code child} goes on: usually here. */
  protected Fiber placeOf(Fiber child, Fiber origin) {
    return this;
  }

  /** Applies this cycle's changes, after the children have. */
  protected void patch() {}

  /** Whether taking this fiber's DOM node away takes those of its descendants too. */
  protected boolean holdsChildren() {
    return false;
  }

  /** Whether its children's nodes stay behind when the node of an ancestor is taken away. */
  protected boolean keepsChildrenElsewhere() {
    return false;
  }

  /** Frees what this fiber holds. Its node has to be taken out of the DOM if {@code outermost}. */
  protected void release(boolean outermost) {}

  /** Told that a descendant's render is suspended. Returns true to keep that from ancestors. */
  protected boolean descendantSuspended(Scope descendant) {
    return false;
  }

  /** Drops what was rendered below, which a throw has left half done. */
  public void discardChildren() {
    for (Fiber child : children) {
      remove(child);
    }
    setChildren(NO_CHILDREN);
  }

  /** The children in order. The caller must not change the array. */
  public final Fiber[] children() {
    return children;
  }

  /** The position among its siblings. */
  public final int index() {
    return index;
  }

  public final void setChildren(Fiber[] next) {
    children = next;
    for (int i = 0; i < next.length; i++) {
      next[i].index = i;
    }
    flags |= SCAN;
  }

  /** Has the commit unmount a child that the next {@link #setChildren} leaves out. */
  public final void remove(Fiber child) {
    if (removed == null) {
      removed = new ArrayList<>();
    }
    removed.add(child);
    child.flags |= REMOVED;
  }

  /** Gives a new fiber the ids that it would have had if {@code hole} had never stood in for it. */
  public final void takePlaceOf(Fiber hole) {
    serial = hole.serial;
  }

  /** Has this fiber render next. Only for a parent that is rendering now. */
  public final void refresh() {
    mark(DIRTY | PENDING | LISTED);
  }

  /** Has the commit put this fiber's nodes in place. Only for a parent that is rendering now. */
  public final void move() {
    // A new parent brings its children along.
    if (parent != null && !parent.isNew()) {
      mark(MOVED | LISTED);
    }
  }

  /** Offers this fiber a render before the commit. Only for updates and the render phase. */
  public final void invalidate() {
    flags |= DIRTY;
    for (Fiber fiber = this; fiber != null; fiber = fiber.parent) {
      Fiber above = fiber.parent;
      if (above != null && !fiber.has(LISTED) && !above.has(SCAN)) {
        if (above.busy == null) {
          above.busy = new ArrayList<>(2);
        }
        above.busy.add(fiber);
      }
      fiber.flags |= PENDING | LISTED;
    }
  }

  /** Calls {@code action} on this fiber and all below it, parents first. */
  public final void forEach(Consumer<Fiber> action) {
    action.accept(this);
    for (Fiber child : children) {
      child.forEach(action);
    }
  }

  /** Whether no commit has finished with it yet. */
  public final boolean isNew() {
    return has(NEW);
  }

  /** Whether the commit has yet to come here. */
  public final boolean awaitsCommit() {
    return has(LISTED);
  }

  public final boolean isMoved() {
    return has(MOVED);
  }

  /** Whether it or an ancestor has left the tree, even if that is not committed yet. */
  public final boolean isGone() {
    for (Fiber fiber = this; fiber != null; fiber = fiber.parent) {
      if (fiber.has(REMOVED)) {
        return true;
      }
    }
    return false;
  }

  /** This fiber if it is a scope, or else the nearest one above. */
  public final @Nullable Scope scope() {
    for (Fiber fiber = this; fiber != null; fiber = fiber.parent) {
      if (fiber instanceof Scope scope) {
        return scope;
      }
    }
    return null;
  }

  /** Names the component that this fiber is, or is part of. */
  public String describe() {
    Scope scope = scope();
    return scope == null ? "The rendered node" : scope.describe();
  }

  /** A digest of the way here, the same wherever the same tree is first rendered. */
  final long pathHash() {
    long hash = root.idSeed;
    for (Fiber fiber = this; fiber != null; fiber = fiber.parent) {
      hash = (hash + fiber.serial + 1) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  final boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** The render phase for this subtree. */
  final void visit() {
    flags &= ~PENDING;
    if (has(DIRTY)) {
      flags &= ~DIRTY;
      root.cycle.visit(this);
      render();
    }
    for (Fiber child : marked()) {
      if (child.has(PENDING)) {
        child.visit();
      }
    }
    childrenRendered();
  }

  /** In order, every child that may carry a mark. */
  final Fiber[] marked() {
    if (has(SCAN) || children.length < 2) {
      return children;
    }
    if (busy == null) {
      return NO_CHILDREN;
    }
    busy.sort(BY_INDEX);
    return busy.toArray(NO_CHILDREN);
  }

  final void clearMarks() {
    flags &= ~(LISTED | SCAN | NEW | MOVED);
    if (busy != null) {
      busy.clear();
    }
  }

  private void mark(int marks) {
    flags |= marks;
    if (parent != null) {
      parent.flags |= SCAN;
    }
  }
}

package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.window.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Knows how to undo each change to a page since one moment. A failed test has usually unmounted its
 * page before anyone hears of the failure, and a copy made just in case would slow every test. An
 * unmount makes only a few changes, since it takes out whole subtrees.
 */
public final class Rewind {
  private final Page page;
  private final Runnable restoreStates;
  private List<Runnable> undos = new ArrayList<>();

  Rewind(Page page) {
    this.page = page;
    restoreStates = saveStates();
  }

  /** Puts the page back as it was, reads it, and then makes the changes again. */
  public <T> T asItWas(Supplier<T> read) {
    Runnable restorePresent = saveStates();
    undo();
    restoreStates.run();
    page.tree().markupChanged();
    try {
      return read.get();
    } finally {
      // First, so that no element loses the focus a second time.
      restorePresent.run();
      undo();
    }
  }

  /** Undoing is noted like any other change, so a second call undoes the first. */
  private void undo() {
    List<Runnable> due = undos;
    undos = new ArrayList<>();
    for (int i = due.size() - 1; i >= 0; i--) {
      due.get(i).run();
    }
  }

  private Runnable saveStates() {
    Window window = page.windowIfMade();
    Runnable focus = page.focus().save();
    if (window == null) {
      return focus;
    }
    List<Runnable> parts = List.of(focus, window.popovers().save(), window.layout().save());
    return () -> parts.forEach(Runnable::run);
  }

  void willLeave(Object node) {
    Object parent = Tree.parentOf(node);
    Object previous = Tree.previousSibling(node);
    if (parent != null) {
      undos.add(() -> page.insert(parent, node, previous));
    }
  }

  void inserted(Object node) {
    undos.add(() -> page.remove(node));
  }

  void attributeWillChange(Object element, String name) {
    String value = Tree.element(element).attribute(name);
    undos.add(() -> page.setAttribute(element, name, value));
  }

  void controlWillChange(TreeElement control) {
    Runnable restore = FormControl.of(control).save();
    undos.add(
        () -> {
          controlWillChange(control);
          restore.run();
        });
  }
}

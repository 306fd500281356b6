package dev.hookline.test.dom.internal.window;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Mutation;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A page's mutation observers. As in a browser, none sees into a shadow root below its element. */
public final class Mutations {
  private final Watchers watchers;
  private final Map<TreeElement, List<Batch>> batches = new HashMap<>();

  Mutations(Window window) {
    watchers = new Watchers(window);
  }

  Subscription watch(TreeElement element, Consumer<List<Mutation>> changed) {
    Batch batch = new Batch(changed);
    List<Batch> ofElement = batches.computeIfAbsent(element, unused -> new ArrayList<>());
    ofElement.add(batch);
    return watchers.add(
        batch::deliver,
        () -> {
          ofElement.remove(batch);
          if (ofElement.isEmpty()) {
            batches.remove(element);
          }
        });
  }

  public void attributeWillChange(Object element, String name, @Nullable String value) {
    if (!batches.isEmpty()) {
      TreeElement target = Tree.element(element);
      String before = target.attribute(name);
      if (before != null || value != null) {
        add(target, handle -> new Mutation.Attribute(handle, name, before));
      }
    }
  }

  public void inserted(Object node) {
    if (!batches.isEmpty()) {
      TreeNode child = Tree.node(node);
      addChild(child.parentNode(), child, Mutation.Added::new);
    }
  }

  public void removed(Object node, Object parent) {
    if (!batches.isEmpty()) {
      addChild(Tree.node(parent), Tree.node(node), Mutation.Removed::new);
    }
  }

  public void textChanged(Object text) {
    if (!batches.isEmpty()) {
      add(Tree.node(text).parentNode(), Mutation.Text::new);
    }
  }

  private void addChild(
      @Nullable TreeNode parent, TreeNode child, BiFunction<Element, Element, Mutation> kind) {
    if (child instanceof TreeElement element) {
      add(parent, handle -> kind.apply(handle, element.handle()));
    } else {
      add(parent, Mutation.Text::new);
    }
  }

  private void add(@Nullable TreeNode target, Function<Element, Mutation> mutation) {
    if (target instanceof TreeElement element) {
      for (TreeElement above = element; above != null; above = above.parent()) {
        for (Batch batch : batches.getOrDefault(above, List.of())) {
          batch.pending.add(mutation.apply(element.handle()));
          watchers.wake();
        }
      }
    }
  }

  private static final class Batch {
    final List<Mutation> pending = new ArrayList<>();
    final Consumer<List<Mutation>> changed;

    Batch(Consumer<List<Mutation>> changed) {
      this.changed = changed;
    }

    void deliver() {
      if (!pending.isEmpty()) {
        List<Mutation> all = List.copyOf(pending);
        pending.clear();
        changed.accept(all);
      }
    }
  }
}

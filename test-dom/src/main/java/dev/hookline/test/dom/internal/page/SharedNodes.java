package dev.hookline.test.dom.internal.page;

import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.test.dom.internal.forms.ControlCopies;
import dev.hookline.test.dom.internal.tree.ControlCopy;
import dev.hookline.test.dom.internal.tree.NodeWatch;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Keeps a page right once a test has HtmlUnit's nodes and may write to them. Until {@link #share}
 * it does nothing.
 *
 * <p>HtmlUnit reports only some writes, so after the test's own code, styles and search results are
 * checked against a digest of the markup. Controls and the attributes of components are compared
 * with a copy.
 */
public final class SharedNodes {
  private final Page page;
  private final ControlCopies controls = new ControlCopies();
  private Map<TreeElement, Map<String, String>> componentAttributes = Map.of();
  private boolean shared;

  /** Whether a walk could find anything, apart from what the tree knows that it has made. */
  private boolean worthWalking;

  SharedNodes(Page page) {
    this.page = page;
  }

  /** Call this before a test is given any of HtmlUnit's nodes. */
  public void share() {
    if (!shared) {
      shared = true;
      page.tree().watch().watchMovesIn(page.tree().document());
      publish();
    }
  }

  void noteComponent() {
    worthWalking = true;
  }

  /** Takes in what the test has written. Call this before the page is read or its code runs. */
  public void takeWrites() {
    if (!shared) {
      return;
    }
    NodeWatch watch = page.tree().watch();
    page.tree().doubtMarkup();
    page.customControls().markupChanged();
    boolean changed = watch.takeOutsideMoves();
    if (changed) {
      worthWalking = true;
      page.tree().markupChanged();
      page.focus().dropIfDetached();
    }
    try {
      // After the tree's own writes, a difference from the copies need not be the test's work.
      if (!watch.hasOwnWrites()) {
        controls.readBack(find(ControlCopy::isKeptBy));
        changed |= takeComponentAttributes();
      }
    } finally {
      publish();
      if (changed) {
        page.script().announce();
      }
    }
  }

  /** Brings the nodes and the copies up to date. Call this before the test's code runs again. */
  public void publish() {
    if (!shared) {
      return;
    }
    List<TreeElement> found =
        find(element -> ControlCopy.isKeptBy(element) || element.component() != null);
    controls.write(found.stream().filter(ControlCopy::isKeptBy).toList());
    componentAttributes = new LinkedHashMap<>();
    for (TreeElement element : found) {
      if (element.component() != null) {
        componentAttributes.put(element, element.attributes());
      }
    }
    page.tree().watch().forgetOwnWrites();
  }

  /** Gives components the attributes that differ from the copies, and tells whether any did. */
  private boolean takeComponentAttributes() {
    boolean changed = false;
    for (var entry : componentAttributes.entrySet()) {
      ComponentFiber component = entry.getKey().component();
      Map<String, String> before = entry.getValue();
      Map<String, String> now = entry.getKey().attributes();
      Set<String> names = new LinkedHashSet<>(before.keySet());
      names.addAll(now.keySet());
      for (String name : names) {
        if (component != null && !Objects.equals(before.get(name), now.get(name))) {
          component.props.attributeChanged(name, now.get(name));
          changed = true;
        }
      }
    }
    return changed;
  }

  private List<TreeElement> find(Predicate<TreeElement> test) {
    if (!worthWalking && !page.tree().hasControlsOrShadows()) {
      return List.of();
    }
    List<TreeElement> found = new ArrayList<>();
    collect(page.tree().document(), test, found);
    return found;
  }

  private void collect(TreeNode root, Predicate<TreeElement> test, List<TreeElement> found) {
    page.tree().watch().watchMovesIn(root);
    for (TreeElement element : root.descendants(any -> true)) {
      if (test.test(element)) {
        found.add(element);
      }
      ShadowRoot shadow = element.shadowRoot();
      if (shadow != null) {
        collect(shadow, test, found);
      }
    }
  }
}

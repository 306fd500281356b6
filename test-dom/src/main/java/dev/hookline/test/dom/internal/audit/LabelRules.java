package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.Labels;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.QueryCache;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.Set;
import java.util.stream.Collectors;

/** A {@code <label>} must label something. */
final class LabelRules {
  private static final QueryCache.Key<Set<TreeElement>> NAMERS = new QueryCache.Key<>();

  private LabelRules() {}

  static void check(Target target) {
    TreeElement label = target.element();
    if (!label.is("label") || Forms.labeledBy(label) != null) {
      return;
    }
    String id = label.attribute("for");
    TreeElement named = id == null ? null : TreeIndex.of(label).byId(id);
    if (id == null) {
      if (!namesAnything(label) && label.descendants(LabelRules::mayBeControl).isEmpty()) {
        target.reportIfExposed(
            Rule.LABEL_REFERENCE,
            "It labels nothing.",
            "Put its control in it, or give it a for with the control's id.");
      }
    } else if (named == null) {
      target.reportIfExposed(
          Rule.LABEL_REFERENCE,
          "for names the id %s, which is not there.".formatted(Wording.quote(id)),
          ReferenceRules.howToReach(label, id));
    } else if (!mayBeControl(named) && !namesAnything(label)) {
      target.reportIfExposed(
          Rule.LABEL_REFERENCE,
          "for names %s, which a label cannot be for.".formatted(Wording.tag(named)),
          "Point it at a form control, or have that element name the label in aria-labelledby.");
    }
  }

  /** A script that does not run here may make a custom element a form control. */
  private static boolean mayBeControl(TreeElement element) {
    return element.tag().contains("-") && element.component() == null;
  }

  private static boolean namesAnything(TreeElement label) {
    TreeNode root = label.root();
    return label.tree().cache().get(NAMERS, root, () -> namersIn(root)).contains(label);
  }

  /** The elements of a tree that some {@code aria-labelledby} lists. */
  private static Set<TreeElement> namersIn(TreeNode root) {
    return root.descendants(element -> element.has("aria-labelledby")).stream()
        .flatMap(element -> Labels.references(element, "aria-labelledby").stream())
        .collect(Collectors.toSet());
  }
}

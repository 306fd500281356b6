package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs every rule in one walk. Styles cost the most, so a rule first looks at the markup, and asks
 * whether an element is hidden only once it has something to report.
 */
public final class Audit {
  private Audit() {}

  /** What is wrong with a screen, in its order. The rules for a page apply only to a whole one. */
  public static List<Finding> of(Page page) {
    TreeElement html = page.tree().documentElement();
    List<Finding> found = new ArrayList<>();
    if (page.isWhole()) {
      page.tree().checkMarkup();
      PageRules.check(new Target(html, found));
    }
    found.addAll(of(html));
    return found;
  }

  /** What is wrong with an element and with all that is below it. */
  public static List<Finding> of(TreeElement top) {
    top.tree().checkMarkup();
    List<Finding> found = new ArrayList<>();
    check(new Target(top, found));
    for (TreeElement element : FlatTree.descendantsWithLeftOut(top, any -> true)) {
      check(new Target(element, found));
    }
    return found;
  }

  private static void check(Target target) {
    NamingRules.check(target);
    FocusRules.check(target);
    LabelRules.check(target);
    if (target.element().hasAttributes()) {
      LabelInName.check(target);
      RoleRules.check(target);
      StructureRules.check(target);
      AttributeRules.check(target);
      ReferenceRules.check(target);
      FieldRules.check(target);
      LanguageRules.check(target);
    }
  }
}

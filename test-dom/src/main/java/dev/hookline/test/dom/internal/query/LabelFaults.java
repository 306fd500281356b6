package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says why a {@code <label>} has no control. */
public final class LabelFaults {
  private LabelFaults() {}

  /** Whole sentences on a label for which {@link Forms#labeledBy} finds nothing. */
  public static String describe(TreeElement label) {
    String text = Descriptions.quote(TextMatch.normalise(FlatTree.text(label)));
    return "The <label> " + text + " labels no control, because " + reason(label);
  }

  private static String reason(TreeElement label) {
    String id = label.attribute("for");
    if (id == null) {
      return "it has no for attribute and no control inside it."
          + " Put the control in it, or give it the control's id as for.";
    }
    String start = "its for=" + Descriptions.quote(id);
    TreeElement named = TreeIndex.of(label).byId(id);
    if (named != null) {
      return start
          + " points to "
          + named
          + ", which cannot be labelled. Put that id on the control.";
    }
    if (first(label, element -> id.equals(element.attribute("id"))) != null) {
      return start + " points across a shadow root, which ids do not cross.";
    }
    TreeElement meant =
        first(
            label,
            element ->
                element.isAnyControl()
                    && (id.equalsIgnoreCase(element.attribute("name"))
                        || id.equalsIgnoreCase(element.attribute("id"))
                        || label.contains(element)));
    return start
        + " is the id of no element."
        + (meant == null ? "" : " Give that id to " + meant + ".");
  }

  private static @Nullable TreeElement first(TreeElement near, Predicate<TreeElement> test) {
    List<TreeElement> found = FlatTree.descendants(Page.of(near).body(), test);
    return found.isEmpty() ? null : found.get(0);
  }
}

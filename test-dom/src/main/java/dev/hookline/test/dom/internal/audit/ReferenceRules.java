package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.List;
import java.util.Set;

/** An id must be unique in its tree, and an attribute that names one must find it there. */
final class ReferenceRules {
  private static final Set<String> TABLES = Set.of("table", "grid", "treegrid");

  private ReferenceRules() {}

  static void check(Target target) {
    checkId(target);
    if (isCell(target.element()) && target.element().has("headers")) {
      checkHeaders(target);
    }
    for (String name : target.ariaAttributes()) {
      AriaAttribute attribute = AriaAttribute.named(name);
      if (attribute != null && attribute.isReference()) {
        checkReference(target, name);
      }
    }
  }

  /** References find the first element with an id, so the later ones are at fault. */
  private static void checkId(Target target) {
    TreeElement element = target.element();
    String id = element.attributeOrEmpty("id");
    TreeElement first = id.isEmpty() ? null : TreeIndex.of(element).byId(id);
    if (first != null && !first.equals(element)) {
      target.report(
          Rule.DUPLICATE_ID,
          "An earlier <%s> has the id %s too.".formatted(first.tag(), Wording.quote(id)),
          "Give each its own id. In a component, useId() makes one.");
    }
  }

  private static void checkReference(Target target, String name) {
    TreeElement element = target.element();
    List<String> ids = Whitespace.tokens(element.attribute(name));
    List<String> missing =
        ids.stream().filter(id -> TreeIndex.of(element).byId(id) == null).toList();
    if (name.equals("aria-controls") && mustControl(target) && missing.size() == ids.size()) {
      target.report(
          Rule.CONTROLS_REFERENCE,
          Wording.attribute(element, name) + " names no element, and this role needs one.",
          howToReach(element, ids.isEmpty() ? "" : ids.get(0)));
    } else if (!missing.isEmpty() && !isDormant(element, name)) {
      target.reportIfExposed(
          Rule.ARIA_REFERENCE,
          "%s names the id %s, which is not there.".formatted(name, Wording.quote(missing.get(0))),
          howToReach(element, missing.get(0)));
    }
  }

  private static boolean mustControl(Target target) {
    return target.role().equals("scrollbar")
        || (target.role().equals("combobox")
            && target.element().attributeIs("aria-expanded", "true"));
  }

  /** A popup, a tab's panel or an error message is often rendered only while it shows. */
  private static boolean isDormant(TreeElement element, String attribute) {
    return switch (attribute) {
      case "aria-controls", "aria-owns" ->
          element.attributeIs("aria-expanded", "false")
              || element.attributeIs("aria-selected", "false")
              || (element.has("aria-haspopup") && !element.has("aria-expanded"));
      case "aria-errormessage" ->
          !element.has("aria-invalid") || element.attributeIs("aria-invalid", "false");
      default -> false;
    };
  }

  /** The fix for a reference to an id that the element's own tree does not have. */
  static String howToReach(TreeElement element, String id) {
    boolean isElsewhere =
        element.tree().roots().stream().anyMatch(root -> TreeIndex.ofRoot(root).byId(id) != null);
    return isElsewhere
        ? "That id is on the other side of a shadow root. Put both elements on one side."
        : "Correct the id, or give it to the element that is meant.";
  }

  private static void checkHeaders(Target target) {
    TreeElement cell = target.element();
    TreeElement table = cell.ancestor("table");
    if (table == null || !TABLES.contains(Roles.of(table))) {
      return;
    }
    for (String id : Whitespace.tokens(cell.attribute("headers"))) {
      TreeElement header = TreeIndex.of(cell).byId(id);
      boolean isValid =
          header != null
              && isCell(header)
              && !header.equals(cell)
              && table.equals(header.ancestor("table"));
      if (!isValid && Perception.isExposed(table) && Perception.isSeen(table)) {
        target.report(
            Rule.HEADERS_REFERENCE,
            "headers names %s, which is no other cell of this table.".formatted(Wording.quote(id)),
            "List the ids of its header cells, or remove headers and give those cells a scope.");
      }
    }
  }

  private static boolean isCell(TreeElement element) {
    return element.is("td") || element.is("th");
  }
}

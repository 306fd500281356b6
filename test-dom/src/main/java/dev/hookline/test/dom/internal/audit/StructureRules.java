package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.Labels;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The roles that come in sets, such as a list and its items, must be put together rightly. */
final class StructureRules {
  private StructureRules() {}

  static void check(Target target) {
    if (target.hasForeignRole()) {
      checkParent(target);
    }
    if (!AriaRoles.children(target.givenRole()).isEmpty() && !Ownership.isBusy(target.element())) {
      checkChildren(target);
    }
  }

  private static void checkParent(Target target) {
    List<String> allowed = AriaRoles.parents(target.givenRole());
    if (allowed.isEmpty()) {
      return;
    }
    TreeElement parent = Ownership.parent(target.element());
    if (parent == null || !allowed.contains(Roles.of(parent))) {
      target.reportIfExposed(
          Rule.ROLE_PARENT,
          "The role %s belongs directly in a %s%s."
              .formatted(
                  target.givenRole(),
                  Wording.either(allowed),
                  parent == null ? "" : ", but this is in " + Wording.tag(parent)),
          "Put it in one, and give role=\"none\" to any element between the two.");
    }
  }

  private static void checkChildren(Target target) {
    String role = target.givenRole();
    // A radio group also holds its buttons' labels and hints, so it only has to have a button.
    if (role.equals("radiogroup") && holdsRadio(target.element())) {
      return;
    }
    TreeElement stray = firstStray(target.element(), role, new HashSet<>());
    if (stray != null) {
      target.reportIfExposed(
          Rule.ROLE_CHILDREN,
          "The role %s may hold only %s, but this holds %s."
              .formatted(
                  role,
                  Wording.either(AriaRoles.children(role)),
                  stray.equals(target.element()) ? "text" : Wording.tag(stray)),
          "Give that content such a role, or move it out.");
    }
  }

  private static boolean holdsRadio(TreeElement group) {
    return Stream.concat(
            FlatTree.descendants(group, any -> true).stream(), Ownership.children(group).stream())
        .anyMatch(element -> Roles.of(element).equals("radio"));
  }

  /** The first child that does not belong, or the container itself if it holds bare text. */
  private static @Nullable TreeElement firstStray(
      TreeElement container, String role, Set<TreeElement> passed) {
    if (Ownership.hasOwnText(container)) {
      return container;
    }
    for (TreeElement child : Ownership.children(container)) {
      String childRole = Roles.of(child);
      if (AriaRoles.children(role).contains(childRole)
          || isCaptionOf(container, child)
          || !Perception.isExposed(child)
          || !passed.add(child)) {
        continue;
      }
      TreeElement stray =
          AriaRoles.groups(role, childRole) ? firstStray(child, role, passed) : child;
      if (stray != null) {
        return stray;
      }
    }
    return null;
  }

  /** A group of options is usually named by plain text inside it. */
  private static boolean isCaptionOf(TreeElement container, TreeElement child) {
    return Ownership.isWrapper(child)
        && Labels.references(container, "aria-labelledby").stream()
            .anyMatch(label -> label.contains(child));
  }
}

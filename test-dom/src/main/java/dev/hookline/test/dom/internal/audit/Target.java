package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;

/** The element that is being checked, with what several rules ask about it. */
final class Target {
  private final TreeElement element;
  private final List<Finding> found;
  private final String role;
  private final String givenRole;
  private final List<String> ariaAttributes = new ArrayList<>();

  Target(TreeElement element, List<Finding> found) {
    this.element = element;
    this.found = found;
    role = Roles.of(element);
    givenRole = Roles.explicit(element);
    element.forEachAttribute(
        (name, value) -> {
          if (name.startsWith("aria-")) {
            ariaAttributes.add(name);
          }
        });
  }

  /** Another element of the same audit. */
  Target movedTo(TreeElement other) {
    return new Target(other, found);
  }

  TreeElement element() {
    return element;
  }

  /** The role that assistive technology is told; empty if there is none. */
  String role() {
    return role;
  }

  /** The first valid word of the {@code role} attribute; empty if there is none. */
  String givenRole() {
    return givenRole;
  }

  /** Whether the author gave it a role that its tag does not have anyway. */
  boolean hasForeignRole() {
    return !givenRole.isEmpty() && !givenRole.equals(Roles.implicit(element));
  }

  boolean isMarkedDecorative() {
    return givenRole.equals("none")
        || (givenRole.isEmpty() && element.is("img") && element.attributeIs("alt", ""));
  }

  /** The names of its attributes that start with {@code aria-}. */
  List<String> ariaAttributes() {
    return ariaAttributes;
  }

  void report(Rule rule, String problem, String fix) {
    found.add(new Finding(rule, element, problem, fix));
  }

  /** Reports for a rule that applies only to what is in the accessibility tree. */
  void reportIfExposed(Rule rule, String problem, String fix) {
    if (Perception.isExposed(element)) {
      report(rule, problem, fix);
    }
  }
}

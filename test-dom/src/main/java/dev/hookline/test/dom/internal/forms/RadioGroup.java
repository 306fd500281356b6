package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.QueryCache;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Radio buttons of which only one can be checked. Any other input is a group by itself. */
public final class RadioGroup {
  private record Name(@Nullable TreeElement form, String name) {}

  private static final QueryCache.Key<Map<Name, RadioGroup>> GROUPS = new QueryCache.Key<>();
  private static final QueryCache.Key<Boolean> ANY_CHECKED = new QueryCache.Key<>();

  private final List<TreeElement> members = new ArrayList<>();
  private boolean required;
  private @Nullable TreeElement checkedByMarkup;

  private RadioGroup() {}

  /** The input's group, as it is until the markup changes. */
  public static RadioGroup of(TreeElement input) {
    RadioGroup group = null;
    if (isNamedRadio(input) && input.parentNode() != null) {
      TreeIndex tree = TreeIndex.of(input);
      group = input.tree().cache().get(GROUPS, tree, () -> groupsIn(tree)).get(nameOf(input));
    }
    if (group == null) {
      group = new RadioGroup();
      group.add(input);
    }
    return group;
  }

  private static Map<Name, RadioGroup> groupsIn(TreeIndex tree) {
    Map<Name, RadioGroup> groups = new HashMap<>();
    for (TreeElement control : tree.controls()) {
      if (isNamedRadio(control)) {
        groups.computeIfAbsent(nameOf(control), name -> new RadioGroup()).add(control);
      }
    }
    return groups;
  }

  private static boolean isNamedRadio(TreeElement input) {
    return input.is(InputType.RADIO) && !input.attributeOrEmpty("name").isEmpty();
  }

  private static Name nameOf(TreeElement radio) {
    return new Name(Forms.owner(radio), radio.attributeOrEmpty("name"));
  }

  private void add(TreeElement input) {
    members.add(input);
    required |= input.has("required");
    if (input.has("checked")) {
      checkedByMarkup = input;
    }
  }

  /** The inputs, in order. */
  public List<TreeElement> members() {
    return Collections.unmodifiableList(members);
  }

  public boolean hasChecked() {
    TreeElement first = members.get(0);
    return members.size() == 1
        ? Forms.isChecked(first)
        : first
            .tree()
            .cache()
            .getUntilEdit(ANY_CHECKED, this, () -> members.stream().anyMatch(Forms::isChecked));
  }

  boolean isRequired() {
    return required;
  }

  /** Of several that the markup checks, the last wins. */
  boolean isCheckedByMarkup(TreeElement input) {
    return input.equals(checkedByMarkup);
  }
}

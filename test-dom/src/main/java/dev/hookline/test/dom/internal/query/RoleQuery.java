package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Exposure;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds elements by role and, where they are asked for, by accessible name and states. */
public record RoleQuery(String role, @Nullable TextMatch sought, List<Filter> filters)
    implements ElementQuery {
  /** This query, for one name. */
  public RoleQuery named(TextMatch name) {
    return new RoleQuery(role, name, filters);
  }

  /** This query, with a filter in place of any other on the same state. */
  public RoleQuery with(Filter filter) {
    Stream<Filter> others = filters.stream().filter(other -> other.state() != filter.state());
    return new RoleQuery(role, sought, Stream.concat(others, Stream.of(filter)).toList());
  }

  @Override
  public boolean considers(TreeElement element) {
    return Roles.of(element).equals(role);
  }

  @Override
  public List<String> textsOf(TreeElement element) {
    return List.of(AccessibleNames.of(element));
  }

  @Override
  public @Nullable TreeElement hiddenBy(TreeElement element) {
    return Exposure.hiddenBy(element);
  }

  @Override
  public String subject() {
    return sought == null && filters.isEmpty() ? "element" : role;
  }

  @Override
  public String condition() {
    StringJoiner parts = new StringJoiner(" and ").setEmptyValue("has the role " + role);
    if (sought != null) {
      parts.add("is named " + sought);
    }
    filters.forEach(filter -> parts.add("has " + filter));
    return parts.toString();
  }
}

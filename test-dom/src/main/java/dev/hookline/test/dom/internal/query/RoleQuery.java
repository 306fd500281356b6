package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.Exposure;
import dev.hookline.test.dom.internal.a11y.Names;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Whitespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds elements by role and, if one is sought, by accessible name. */
public record RoleQuery(String role, @Nullable String sought) implements Query {
  /** This query, for one name. */
  public RoleQuery named(String name) {
    return new RoleQuery(role, Whitespace.collapse(name));
  }

  @Override
  public boolean considers(LiveElement element) {
    return Roles.of(element).equals(role);
  }

  @Override
  public List<String> textsOf(LiveElement element) {
    return List.of(Names.of(element));
  }

  @Override
  public @Nullable LiveElement hiddenBy(LiveElement element) {
    return Exposure.hiddenBy(element);
  }

  @Override
  public String subject() {
    return sought == null ? "element" : role;
  }

  @Override
  public String condition() {
    return sought == null ? "has the role " + role : "is named \"" + sought + '"';
  }
}

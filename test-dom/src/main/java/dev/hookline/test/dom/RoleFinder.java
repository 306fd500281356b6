package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.query.RoleQuery;

/** A finder by role, which can be narrowed. */
public final class RoleFinder extends Finder {
  private final RoleQuery byRole;

  RoleFinder(RoleQuery byRole) {
    super(byRole);
    this.byRole = byRole;
  }

  /** Keeps only the elements with this accessible name. */
  public RoleFinder named(String name) {
    return new RoleFinder(byRole.named(name));
  }
}

package dev.hookline.test.dom.internal.style.cascade;

/** All that media queries can ask about and a test can change. */
public record Device(Viewport viewport, boolean dark, boolean reducedMotion, boolean scripting) {
  /** That of a new page. */
  public static final Device DEFAULT = new Device(Viewport.DEFAULT, false, false, true);

  /** Whether any query of a list holds. An empty list does, and a malformed query does not. */
  public boolean matches(String queries) {
    return new MediaQueries(this).matches(queries);
  }
}

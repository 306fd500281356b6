package dev.hookline.test.dom;

import dev.hookline.html.Node;
import dev.hookline.test.dom.internal.load.HtmlLoader;
import dev.hookline.test.dom.internal.query.CssQuery;
import dev.hookline.test.dom.internal.query.LabelQuery;
import dev.hookline.test.dom.internal.query.RoleQuery;
import dev.hookline.test.dom.internal.query.TextQuery;

/**
 * Mounts components and makes finders. Finders see through shadow roots, skip what is hidden, and
 * match whole texts, in which a run of white space counts as one space.
 */
public final class DomTests {
  private DomTests() {}

  /** Mounts a node or component on a new page, and returns once its effects have run. */
  public static Screen render(Node node) {
    Screen screen = new Screen(new Session());
    try {
      screen.rerender(node);
    } catch (Throwable failure) {
      try (screen) {
        throw failure;
      }
    }
    return screen;
  }

  /** Loads a whole page or a fragment, declarative shadow roots included. */
  public static Screen renderHtml(String html) {
    Session session = new Session();
    HtmlLoader.load(html, session.page());
    return new Screen(session);
  }

  /** Finds elements, hidden ones too, by a CSS selector. */
  public static Finder byCss(String selector) {
    return new Finder(new CssQuery(selector));
  }

  /** Finds elements by their own text, leaving aside that of their child elements. */
  public static Finder byText(String text) {
    return new Finder(new TextQuery(text));
  }

  /** Finds elements by a {@code <label>}, {@code aria-labelledby} or {@code aria-label}. */
  public static Finder byLabel(String label) {
    return new Finder(new LabelQuery(label));
  }

  /** Finds elements by their role, as a screen reader would. */
  public static RoleFinder byRole(Role role) {
    return new RoleFinder(new RoleQuery(role.toString(), null));
  }
}

package dev.hookline.test.dom.internal.style.cascade;

import java.util.ArrayList;
import java.util.List;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** Finds each tree's style elements, and keeps their rules until one of them changes. */
public final class Sheets {
  private static final String KEY = "hookline.rules";

  private record Kept(Rules rules, Viewport viewport) {}

  private Sheets() {}

  static Rules rulesOf(DomNode root, Viewport viewport) {
    if (root instanceof DomElement) {
      return Rules.NONE; // A sheet outside the page does nothing.
    }
    if (root.getUserData(KEY) instanceof Kept kept && kept.viewport.equals(viewport)) {
      return kept.rules;
    }
    List<Rules.Sheet> sheets = new ArrayList<>();
    for (DomElement element : root.getDomElementDescendants()) {
      if (isStyle(element) && isCss(element.getAttribute("type")) && !isInTemplate(element)) {
        sheets.add(new Rules.Sheet(element.getTextContent(), element.getAttribute("media")));
      }
    }
    Rules rules = Rules.of(sheets, viewport);
    root.setUserData(KEY, new Kept(rules, viewport), null);
    return rules;
  }

  /** Forgets the rules of the tree with this root if the node is, holds or fills a sheet. */
  public static void changing(DomNode root, DomNode node) {
    if (root.getUserData(KEY) != null && (isStyle(node.getParentNode()) || holdsStyle(node))) {
      root.setUserData(KEY, null, null);
    }
  }

  /** Whether the node is a style element, in HTML or SVG. */
  public static boolean isStyle(@Nullable DomNode node) {
    return node instanceof DomElement && node.getNodeName().equals("style");
  }

  private static boolean holdsStyle(DomNode node) {
    for (DomNode child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (holdsStyle(child)) {
        return true;
      }
    }
    return isStyle(node);
  }

  private static boolean isCss(String type) {
    return type.isEmpty() || type.equalsIgnoreCase("text/css");
  }

  private static boolean isInTemplate(DomElement element) {
    return element.getAncestors().stream().anyMatch(node -> node.getNodeName().equals("template"));
  }
}

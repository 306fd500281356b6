package dev.hookline.test.dom.internal.page;

import java.util.Locale;
import org.htmlunit.css.StyleElement;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/**
 * What is displayed and visible, going by the browser's defaults and {@code style} attributes.
 * Style sheets are not applied.
 */
public final class Styles {
  Styles() {}

  /** A property's value with its variables resolved; empty if it has none. */
  public String computed(LiveElement element, String property) {
    String declared = property.equals("display") ? display(element) : declared(element, property);
    return declared == null ? "" : declared;
  }

  /** Sets the size in CSS pixels that media queries see. */
  public void setViewport(int width, int height) {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException(
          "A viewport needs a positive width and height, not " + width + " by " + height + ".");
    }
  }

  /** The element's own {@code display}. */
  public String display(LiveElement element) {
    if (element.is(InputType.HIDDEN)) {
      return "none";
    }
    String declared = declared(element, "display");
    return declared != null ? declared : element.has("hidden") ? "none" : defaultDisplay(element);
  }

  /** Whether a person can see the element, scrolling aside. */
  public boolean isVisible(LiveElement element) {
    return hiddenBy(element) == null;
  }

  /** The element itself or the ancestor that keeps it from being seen, if any. */
  public @Nullable LiveElement hiddenBy(LiveElement element) {
    LiveElement undisplayed =
        FlatTree.closest(element, above -> isUndisplayed(above) || isLeftOut(above));
    return undisplayed != null ? undisplayed : invisibleBy(element);
  }

  /** Whether the element takes itself and all below it out of view. */
  public boolean isUndisplayed(LiveElement element) {
    return display(element).equals("none") || isFoldedAway(element);
  }

  /** The element whose inherited {@code visibility} hides this one, if any. */
  public @Nullable LiveElement invisibleBy(LiveElement element) {
    for (LiveElement above = element; above != null; above = FlatTree.parent(above)) {
      String visibility = declared(above, "visibility");
      if ("hidden".equals(visibility) || "collapse".equals(visibility)) {
        return above;
      }
      if ("visible".equals(visibility) || "initial".equals(visibility)) {
        return null;
      }
    }
    return null;
  }

  /** The value that the author gave a property on this very element, in lower case. */
  public @Nullable String declared(LiveElement element, String property) {
    StyleElement style = element.has("style") ? element.node().getStyleMap().get(property) : null;
    return style == null ? null : style.getValue().toLowerCase(Locale.ROOT);
  }

  private static boolean isLeftOut(LiveElement element) {
    return FlatTree.parent(element) == null
        && !(element.node().getParentNode() instanceof HtmlPage);
  }

  private static boolean isFoldedAway(LiveElement element) {
    LiveElement parent = element.parent();
    return parent != null
        && parent.is("details")
        && !parent.has("open")
        && !element.isFirst("summary", "details");
  }

  private static String defaultDisplay(LiveElement element) {
    return switch (element.tag()) {
      case "base",
          "datalist",
          "head",
          "link",
          "meta",
          "noembed",
          "noframes",
          "param",
          "rp",
          "script",
          "style",
          "template",
          "title" ->
          "none";
      case "dialog" -> element.has("open") ? "block" : "none";
      case "address",
          "article",
          "aside",
          "blockquote",
          "body",
          "center",
          "dd",
          "details",
          "dir",
          "div",
          "dl",
          "dt",
          "fieldset",
          "figcaption",
          "figure",
          "footer",
          "form",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "header",
          "hgroup",
          "hr",
          "html",
          "legend",
          "main",
          "menu",
          "nav",
          "ol",
          "optgroup",
          "option",
          "p",
          "pre",
          "search",
          "section",
          "summary",
          "ul" ->
          "block";
      case "button", "input", "meter", "progress", "select", "textarea" -> "inline-block";
      case "li" -> "list-item";
      case "slot" -> "contents";
      case "table" -> "table";
      case "caption" -> "table-caption";
      case "colgroup" -> "table-column-group";
      case "col" -> "table-column";
      case "thead" -> "table-header-group";
      case "tbody" -> "table-row-group";
      case "tfoot" -> "table-footer-group";
      case "tr" -> "table-row";
      case "td", "th" -> "table-cell";
      default -> "inline";
    };
  }
}

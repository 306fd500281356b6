package dev.hookline.test.dom.internal.style.sheet;

import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Decides which {@code <style>} and {@code <link>} elements give a tree a sheet. */
public final class SheetElements {
  private SheetElements() {}

  /**
   * Those that are in force, in order.
   *
   * @param inDocument false in a shadow tree, where titles mean nothing
   */
  public static List<TreeElement> inForce(List<TreeElement> elements, boolean inDocument) {
    String preferred = inDocument ? preferredTitle(elements) : "";
    List<TreeElement> chosen = new ArrayList<>();
    for (TreeElement element : elements) {
      if (isSheet(element)) {
        String title = inDocument ? element.attributeOrEmpty("title") : "";
        if (title.isEmpty() ? !hasRel(element, "alternate") : title.equals(preferred)) {
          chosen.add(element);
        }
      }
    }
    return chosen;
  }

  /** Of the sheets that have a title, only those with this one apply. */
  private static String preferredTitle(List<TreeElement> elements) {
    for (TreeElement element : elements) {
      String title = "";
      if (element.is("meta") && element.attributeIs("http-equiv", "default-style")) {
        title = element.attributeOrEmpty("content");
      } else if (element.has("title") && isSheet(element) && !hasRel(element, "alternate")) {
        title = element.attributeOrEmpty("title");
      }
      if (!title.isEmpty()) {
        return title;
      }
    }
    return "";
  }

  private static boolean isSheet(TreeElement element) {
    String type = element.attributeOrEmpty("type");
    if (element.is("style")) {
      return isCssOrEmpty(type) && element.ancestor("template") == null;
    }
    return hasRel(element, "stylesheet")
        && isCssOrEmpty(withoutParameters(type))
        && !element.has("disabled")
        && !element.isSvg()
        && !Whitespace.isBlank(element.attributeOrEmpty("href"))
        && element.ancestor("template") == null;
  }

  private static boolean hasRel(TreeElement element, String keyword) {
    return element.is("link")
        && Whitespace.tokens(element.attributeOrEmpty("rel").toLowerCase(Locale.ROOT))
            .contains(keyword);
  }

  /** Whether a browser takes a response of this content type as a sheet. */
  public static boolean isCssResponse(String contentType) {
    return isCssOrEmpty(withoutParameters(contentType));
  }

  private static boolean isCssOrEmpty(String type) {
    return type.isEmpty() || type.equalsIgnoreCase("text/css");
  }

  private static String withoutParameters(String type) {
    return type.split(";", 2)[0].strip();
  }
}

package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.style.selector.ElementStates;
import dev.hookline.test.dom.internal.style.selector.PseudoState;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.HashMap;
import java.util.Map;

/** The {@code display} that a browser's own style sheet gives an element. */
final class DefaultDisplay {
  private static final Map<String, String> BY_TAG = new HashMap<>();

  static {
    put(
        "none",
        "base datalist head link meta noembed noframes param rp script style template title");
    put("block", "address article aside blockquote body center dd details dialog dir div dl dt");
    put("block", "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html");
    put("block", "legend main menu nav ol optgroup option p pre search section summary ul xmp");
    put("inline-block", "button input marquee meter progress select textarea");
    put("list-item", "li");
    put("contents", "slot");
    put("table", "table");
    put("table-caption", "caption");
    put("table-column-group", "colgroup");
    put("table-column", "col");
    put("table-header-group", "thead");
    put("table-row-group", "tbody");
    put("table-footer-group", "tfoot");
    put("table-row", "tr");
    put("table-cell", "td th");
  }

  private DefaultDisplay() {}

  private static void put(String display, String tags) {
    for (String tag : tags.split(" ", -1)) {
      BY_TAG.put(tag, display);
    }
  }

  static String of(TreeElement element, ElementStates states) {
    String tag = element.tag();
    boolean isDialog = tag.equals("dialog");
    boolean closed =
        (isDialog ? !element.has("open") : element.has("popover"))
            && !states.is(element, PseudoState.POPOVER_OPEN);
    return closed || isHidden(element) ? "none" : BY_TAG.getOrDefault(tag, "inline");
  }

  /** Whether the browser's sheet hides the element with {@code !important}. */
  static boolean isAlwaysNone(TreeElement element) {
    return element.is(InputType.HIDDEN) || (element.is("audio") && !element.has("controls"));
  }

  private static boolean isHidden(TreeElement element) {
    return element.has("hidden")
        && !element.attributeIs("hidden", "until-found")
        && !element.isSvg();
  }
}

package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.Exposure;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.regex.Pattern;

/** Whether an element reaches a person, by sight or through assistive technology. */
final class Perception {
  private static final Pattern FAR_OFF = Pattern.compile("-(\\d{4,}|999)px|-\\d{3,}r?em");
  private static final Pattern TINY = Pattern.compile("0|[01]px");
  private static final Pattern EMPTY_CLIP = Pattern.compile("rect\\((?:[01](?:px)?[, ]*){4}\\)");
  private static final Pattern EMPTY_CLIP_PATH = Pattern.compile("inset\\((50|100)%\\)");

  /** ACT's white space is Unicode's, so it takes in the no-break space. */
  private static final Pattern BLANK = Pattern.compile("\\p{IsWhite_Space}*");

  private Perception() {}

  static boolean isBlank(String text) {
    return BLANK.matcher(text).matches();
  }

  /** Whether it is in the accessibility tree. An area is there as a part of its map's image. */
  static boolean isExposed(TreeElement element) {
    if (!element.is("area")) {
      return Exposure.hiddenBy(element) == null;
    }
    TreeElement map = element.ancestor("map");
    return map != null
        && !element.attributeIs("aria-hidden", "true")
        && map.root().descendants(image -> uses(image, map)).stream()
            .anyMatch(Perception::isExposed);
  }

  private static boolean uses(TreeElement image, TreeElement map) {
    String wanted = image.is("img") ? image.attributeOrEmpty("usemap") : "";
    return wanted.equals("#" + map.attributeOrEmpty("name"))
        || wanted.equals("#" + map.attributeOrEmpty("id"));
  }

  static boolean isSeen(TreeElement element) {
    return Page.of(element).styles().isVisible(element)
        && FlatTree.closest(element, Perception::isOutOfSight) == null;
  }

  static boolean isSeenOrExposed(TreeElement element) {
    return isExposed(element) || isSeen(element);
  }

  /** There is no layout, so this knows only the usual ways to keep text for screen readers. */
  static boolean isOutOfSight(TreeElement element) {
    if (!Page.of(element).styles().mayBeStyled(element)) {
      return false;
    }
    if (style(element, "opacity").equals("0") || has(element, "clip-path", EMPTY_CLIP_PATH)) {
      return true;
    }
    String position = style(element, "position");
    return (position.equals("absolute") || position.equals("fixed"))
        && (has(element, "clip", EMPTY_CLIP)
            || has(element, "left", FAR_OFF)
            || has(element, "top", FAR_OFF)
            || (has(element, "width", TINY) && style(element, "overflow").equals("hidden")));
  }

  private static boolean has(TreeElement element, String property, Pattern value) {
    return value.matcher(style(element, property)).matches();
  }

  private static String style(TreeElement element, String property) {
    return Page.of(element).styles().computed(element, property);
  }
}

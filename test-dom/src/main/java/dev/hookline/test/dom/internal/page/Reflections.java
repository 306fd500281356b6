package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The properties that only give an attribute back, each with the type and default that HTML says.
 */
final class Reflections {
  /** Reads a property from the attribute of that name. */
  private interface Kind {
    @Nullable Object read(TreeElement element, String attribute);
  }

  private static final Pattern INTEGER = Pattern.compile("[ \\t\\n\\f\\r]*([-+]?\\d+)");
  private static final Kind TEXT = TreeElement::attributeOrEmpty;
  private static final Kind FLAG = TreeElement::has;
  private static final Kind URL = Reflections::url;
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "className", "class",
          "htmlFor", "for",
          "defaultValue", "value",
          "defaultChecked", "checked",
          "defaultSelected", "selected",
          "defaultMuted", "muted",
          "acceptCharset", "accept-charset");

  /** By the tag, or "*" for any HTML element, then a dot and the property. */
  private static final Map<String, Kind> TABLE = new HashMap<>();

  static {
    add("*", TEXT, "id className title lang slot accessKey");
    add("*", FLAG, "autofocus inert");
    add("*", TreeElement::attribute, "role");
    add("*", keyword("", "ltr rtl auto"), "dir");
    add("*", keyword("", "none text tel url email numeric decimal search"), "inputMode");
    add("*", keyword("", "enter done go next previous search send"), "enterKeyHint");
    add("a area", TEXT, "target download rel");
    add("a", TEXT, "name hreflang type");
    add("a area link", URL, "href");
    add("audio video", FLAG, "autoplay controls loop defaultMuted");
    add("audio video img iframe input script source track embed", URL, "src");
    add("video", URL, "poster");
    add("blockquote q del ins", URL, "cite");
    add("time del ins", TEXT, "dateTime");
    add("button fieldset input optgroup option select textarea", FLAG, "disabled");
    add("button details fieldset form iframe img input output select slot textarea", TEXT, "name");
    add("meta", TEXT, "name content");
    add("button input", FLAG, "formNoValidate");
    add("button input", TEXT, "formTarget");
    add("button input", Reflections::action, "formAction");
    add("button input", keyword("", "get", "get post dialog"), "formMethod");
    add("button input", keyword("toggle", "toggle show hide"), "popoverTargetAction");
    add("canvas", count(300, 0), "width");
    add("canvas", count(150, 0), "height");
    add("img video input", count(0, 0), "width height");
    add("area img input", TEXT, "alt");
    add("data", TEXT, "value");
    add("details dialog", FLAG, "open");
    add("form", TEXT, "target rel acceptCharset");
    add("form", FLAG, "noValidate");
    add("form", Reflections::action, "action");
    add("form", keyword("get", "get post dialog"), "method");
    add("form", keyword("on", "on off"), "autocomplete");
    add(
        "form",
        keyword("application/x-www-form-urlencoded", "multipart/form-data text/plain"),
        "enctype");
    add("input", TEXT, "accept defaultValue max min pattern step");
    add("input", FLAG, "defaultChecked");
    add("input", count(20, 1), "size");
    add("input select", FLAG, "multiple");
    add("input select textarea", FLAG, "required");
    add("input select textarea", TEXT, "autocomplete");
    add("input textarea", TEXT, "placeholder");
    add("input textarea", FLAG, "readOnly");
    add("input textarea", count(-1, 0), "maxLength minLength");
    add("label", TEXT, "htmlFor");
    add("li", count(0, Integer.MIN_VALUE), "value");
    add("li ol ul", TEXT, "type");
    add("ol", FLAG, "reversed");
    add("ol", count(1, Integer.MIN_VALUE), "start");
    add("optgroup", TEXT, "label");
    add("option", FLAG, "defaultSelected");
    add("select", count(0, 0), "size");
    add("td th", TEXT, "abbr headers height width");
    add("td th", keyword("", "row col rowgroup colgroup"), "scope");
    add("td th", span(1, 1000), "colSpan");
    add("td th", span(0, 65_534), "rowSpan");
    add("textarea", count(2, 1), "rows");
    add("textarea", count(20, 1), "cols");
    add("textarea", TEXT, "wrap");
  }

  private Reflections() {}

  /** The property's value; null if this element reflects none of that name. */
  static @Nullable Object read(TreeElement element, String name) {
    if (name.matches("aria[A-Z][A-Za-z]*")) {
      return element.attribute("aria-" + name.substring("aria".length()).toLowerCase(Locale.ROOT));
    }
    Kind kind = TABLE.getOrDefault(element.tag() + "." + name, TABLE.get("*." + name));
    return kind == null
        ? null
        : kind.read(element, OTHER_NAMES.getOrDefault(name, name.toLowerCase(Locale.ROOT)));
  }

  private static void add(String tags, Kind kind, String properties) {
    for (String tag : Whitespace.tokens(tags)) {
      Whitespace.tokens(properties).forEach(property -> TABLE.put(tag + "." + property, kind));
    }
  }

  private static Kind keyword(String fallback, String keywords) {
    return keyword(fallback, fallback, keywords);
  }

  private static Kind keyword(String ifAbsent, String ifUnknown, String keywords) {
    return (element, attribute) -> {
      String given = element.attributeOrEmpty(attribute).toLowerCase(Locale.ROOT);
      if (Whitespace.tokens(keywords).contains(given)) {
        return given;
      }
      return element.has(attribute) ? ifUnknown : ifAbsent;
    };
  }

  private static Kind count(int fallback, int least) {
    return (element, attribute) -> integer(element, attribute, fallback, least);
  }

  /**
   * The whole number that an attribute starts with, or the fallback if it is none or out of range.
   */
  static int integer(TreeElement element, String attribute, int fallback, int least) {
    double number = leadingInteger(element, attribute);
    return number >= least && number <= Integer.MAX_VALUE ? (int) number : fallback;
  }

  private static Kind span(int least, int most) {
    return (element, attribute) -> {
      double number = leadingInteger(element, attribute);
      return number >= 0 ? (int) Math.max(least, Math.min(most, number)) : 1;
    };
  }

  private static double leadingInteger(TreeElement element, String attribute) {
    Matcher digits = INTEGER.matcher(element.attributeOrEmpty(attribute));
    return digits.lookingAt() ? Double.parseDouble(digits.group(1)) : Double.NaN;
  }

  private static String url(TreeElement element, String attribute) {
    String text = element.attribute(attribute);
    WebUrl url = text == null ? null : Page.of(element).window().address().resolve(text);
    return url == null ? element.attributeOrEmpty(attribute) : url.toString();
  }

  private static String action(TreeElement element, String attribute) {
    return element.attributeOrEmpty(attribute).isEmpty()
        ? Page.of(element).window().address().url().toString()
        : url(element, attribute);
  }
}

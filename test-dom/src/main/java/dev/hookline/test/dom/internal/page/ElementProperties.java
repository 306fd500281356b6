package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.url.WebUrl;
import dev.hookline.test.dom.internal.window.PopoverKind;
import dev.hookline.test.dom.internal.window.Window;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The properties that a browser works out for an element. Those of controls are elsewhere. */
final class ElementProperties {
  private static final Pattern LEADING_NUMBER =
      Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private ElementProperties() {}

  /** The property's value; null if the element has none of that name. */
  static @Nullable Object read(TreeElement element, String name) {
    Object value = ofAnyElement(element, name);
    if (value == null) {
      value = element.isControl() ? ControlProperties.read(element, name) : ofTag(element, name);
    }
    return value != null ? value : Reflections.read(element, name);
  }

  private static @Nullable Object ofAnyElement(TreeElement element, String name) {
    Window window = Page.of(element).window();
    return switch (name) {
      case "tagName", "nodeName" ->
          element.isSvg() ? element.tag() : element.tag().toUpperCase(Locale.ROOT);
      case "localName" -> element.tag();
      case "nodeType" -> 1;
      case "textContent" -> element.text();
      case "childElementCount" -> element.childElements().size();
      case "isConnected" -> element.isConnected();
      case "hidden" ->
          element.attributeIs("hidden", "until-found") ? "until-found" : element.has("hidden");
      case "tabIndex" ->
          Reflections.integer(element, "tabindex", isTabStop(element) ? 0 : -1, Integer.MIN_VALUE);
      case "draggable" -> isDraggable(element);
      case "spellcheck" -> isSpellChecked(element);
      case "contentEditable" -> contentEditable(element);
      case "isContentEditable" -> isEditable(element);
      case "popover" -> {
        PopoverKind kind = PopoverKind.of(element);
        yield kind == null ? null : kind.name().toLowerCase(Locale.ROOT);
      }
      case "popoverOpen" -> window.popovers().isOpen(element);
      case "scrollLeft" -> window.layout().scroll(element).left();
      case "scrollTop" -> window.layout().scroll(element).top();
      case "offsetWidth", "clientWidth" -> (int) Math.round(window.layout().box(element).width());
      case "offsetHeight", "clientHeight" ->
          (int) Math.round(window.layout().box(element).height());
      default -> null;
    };
  }

  private static @Nullable Object ofTag(TreeElement element, String name) {
    return switch (element.tag() + "." + name) {
      case "a.text", "output.value", "output.defaultValue" -> element.text();
      case "dialog.returnValue" -> "";
      case "fieldset.type", "output.type" -> element.tag();
      case "fieldset.willValidate", "output.willValidate" -> false;
      case "form.length" ->
          (int) Forms.controls(element).stream().filter(one -> !one.is(InputType.IMAGE)).count();
      case "meter.min" -> number(element, "min", 0);
      case "meter.max" -> meterMax(element);
      case "meter.value" -> valueWithin(element, number(element, "min", 0), meterMax(element));
      case "progress.max" -> progressMax(element);
      case "progress.value" -> valueWithin(element, 0, progressMax(element));
      case "progress.position" ->
          element.has("value")
              ? valueWithin(element, 0, progressMax(element)) / progressMax(element)
              : -1.0;
      default -> element.is("a") || element.is("area") ? partOfUrl(element, name) : null;
    };
  }

  private static @Nullable String partOfUrl(TreeElement link, String name) {
    String href = link.attribute("href");
    WebUrl url = href == null ? null : Page.of(link).window().address().resolve(href);
    return switch (name) {
      case "protocol" -> url == null ? ":" : url.scheme() + ":";
      case "origin" -> url == null ? "" : url.origin();
      case "host" -> url == null ? "" : url.hostAndPort();
      case "hostname" -> url == null ? "" : Objects.requireNonNullElse(url.host(), "");
      case "port" -> url == null || url.port() < 0 ? "" : String.valueOf(url.port());
      case "pathname" -> url == null ? "" : url.path();
      case "search" -> url == null ? "" : marked("?", url.query());
      case "hash" -> url == null ? "" : marked("#", url.fragment());
      default -> null;
    };
  }

  private static String marked(String mark, @Nullable String part) {
    return part == null || part.isEmpty() ? "" : mark + part;
  }

  private static boolean isTabStop(TreeElement element) {
    return switch (element.tag()) {
      case "a", "area", "audio", "button", "iframe", "input", "select", "textarea", "video" -> true;
      case "summary" -> element.isFirst("summary", "details");
      default -> false;
    };
  }

  private static boolean isDraggable(TreeElement element) {
    boolean byDefault = element.is("img") || (element.is("a") && element.has("href"));
    return element.attributeIs("draggable", "true")
        || (byDefault && !element.attributeIs("draggable", "false"));
  }

  private static boolean isSpellChecked(TreeElement element) {
    for (TreeElement above = element; above != null; above = above.parent()) {
      if (above.attributeIs("spellcheck", "") || above.attributeIs("spellcheck", "true")) {
        return true;
      }
      if (above.attributeIs("spellcheck", "false")) {
        return false;
      }
      if (above.is(InputType.PASSWORD)) {
        return false;
      }
    }
    return true;
  }

  private static String contentEditable(TreeElement element) {
    String given = element.attributeOrEmpty("contenteditable").toLowerCase(Locale.ROOT);
    return switch (given) {
      case "true", "false", "plaintext-only" -> given;
      default -> element.attributeIs("contenteditable", "") ? "true" : "inherit";
    };
  }

  private static boolean isEditable(TreeElement element) {
    for (TreeElement above = element; above != null; above = above.parent()) {
      String state = contentEditable(above);
      if (!state.equals("inherit")) {
        return !state.equals("false");
      }
    }
    return false;
  }

  private static double meterMax(TreeElement meter) {
    return Math.max(number(meter, "max", 1), number(meter, "min", 0));
  }

  private static double progressMax(TreeElement progress) {
    double max = number(progress, "max", 1);
    return max > 0 ? max : 1;
  }

  private static double valueWithin(TreeElement element, double min, double max) {
    return Math.max(min, Math.min(max, number(element, "value", 0)));
  }

  private static double number(TreeElement element, String attribute, double fallback) {
    Matcher number = LEADING_NUMBER.matcher(element.attributeOrEmpty(attribute));
    return number.lookingAt() ? Double.parseDouble(number.group()) : fallback;
  }
}

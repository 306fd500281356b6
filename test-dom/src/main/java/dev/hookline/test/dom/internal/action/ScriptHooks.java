package dev.hookline.test.dom.internal.action;

import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows the attributes by which markup asks a script, or a common library, to handle an event. */
final class ScriptHooks {
  /**
   * An event's name, as plain HTML, Alpine, Vue, htmx, Livewire, LiveView and Datastar write it.
   */
  private static final Pattern HANDLER =
      Pattern.compile(
          "(?:on|@|[xv]-on:|(?:data-)?hx-on[:-]|wire:|phx-|data-on[:-]|ng-)([a-z]+)(?:[._].*)?");

  private static final Pattern HTMX_REQUEST =
      Pattern.compile("(?:data-)?hx-(?:get|post|put|patch|delete)");

  /** What Bootstrap, Turbo, Rails, Unpoly and their like do on a click or a submission. */
  private static final Pattern ON_ACTIVATION =
      Pattern.compile(
          "data-(?:bs-)?(?:toggle|dismiss|slide|slide-to)|data-(?:turbo-)?(?:method|confirm)"
              + "|data-turbo-(?:stream|frame)|data-remote|up-(?:follow|submit|target|method|confirm)"
              + "|(?:data-)?hx-(?:boost|confirm)");

  private static final Pattern ON_EDIT =
      Pattern.compile("(?:[xv]-model|wire:model|data-bind)(?:[.:].*)?");

  private ScriptHooks() {}

  /** The attributes on an event's way up that would have run a script, each with its element. */
  static List<String> waitingFor(String type, TreeElement target) {
    List<String> hooks = new ArrayList<>();
    boolean rises = !type.matches(".*(?:enter|leave)|focus|blur|invalid|toggle|scroll");
    for (TreeElement element = target;
        element != null;
        element = rises ? FlatTree.parent(element) : null) {
      // A component's attributes are its props, which its own code handles.
      if (element.component() != null) {
        continue;
      }
      for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
        if (handles(type, target, element, attribute.getKey(), attribute.getValue())) {
          String value =
              Descriptions.shorten(attribute.getValue().strip().replaceAll("\\s+", " "), 60);
          hooks.add("%s=\"%s\" on %s".formatted(attribute.getKey(), value, element));
        }
      }
    }
    return hooks;
  }

  private static boolean handles(
      String type, TreeElement target, TreeElement element, String name, String value) {
    Matcher handler = HANDLER.matcher(name);
    if (handler.matches()) {
      return handler.group(1).equals(type);
    }
    if (HTMX_REQUEST.matcher(name).matches()) {
      String trigger =
          element.attributeOrEmpty("hx-trigger") + element.attributeOrEmpty("data-hx-trigger");
      return trigger.isBlank() ? type.equals(usualEvent(element, "change")) : names(trigger, type);
    }
    if (name.equals("data-action") && value.contains("#")) {
      return Stream.of(value.strip().split("\\s+", -1))
          .anyMatch(
              action ->
                  action.contains("->")
                      ? names(action.substring(0, action.indexOf("->")), type)
                      : type.equals(
                          usualEvent(element, element.is("select") ? "change" : "input")));
    }
    if (name.equals("_") || name.equals("data-script")) {
      return value.contains("on " + type);
    }
    if (ON_EDIT.matcher(name).matches()) {
      return type.equals("input") && element.equals(target);
    }
    if (!ON_ACTIVATION.matcher(name).matches() || value.equals("false")) {
      return false;
    }
    if (name.endsWith("boost")) {
      return type.equals("submit")
          || (type.equals("click") && FlatTree.closest(target, above -> above.is("a")) != null);
    }
    return type.equals(element.is("form") ? "submit" : "click")
        || (value.equals("tooltip") && type.equals("mouseover"));
  }

  /** The event that htmx and Stimulus listen for when none is named. */
  private static String usualEvent(TreeElement element, String ofField) {
    if (element.is("form")) {
      return "submit";
    }
    boolean isField =
        element.is("input")
            ? !element.inputType().isButton()
            : element.is("select") || element.is("textarea");
    return isField ? ofField : "click";
  }

  private static boolean names(String events, String type) {
    return List.of(events.split("[^a-z]+", -1)).contains(type);
  }
}

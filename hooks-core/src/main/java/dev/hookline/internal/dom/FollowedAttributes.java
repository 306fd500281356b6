package dev.hookline.internal.dom;

import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.Specs;
import dev.hookline.internal.node.TextSpec;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * In kotlinx.html, {@code value = text}, {@code checked = on} and {@code selected = on} write
 * attributes, which a field ignores once it is edited. Whoever changes one between two renders
 * means the field to show it, so the change is written to the field's state too.
 */
final class FollowedAttributes {
  private FollowedAttributes() {}

  static void write(ElementFiber fiber, Binding[] old, Binding[] next) {
    switch (fiber.spec().tag()) {
      case "input" -> writeInput(fiber, old, next);
      case "option" -> {
        if (has(next, "selected") && !has(old, "selected")) {
          choose(fiber);
        }
      }
      default -> {}
    }
  }

  private static void writeInput(ElementFiber input, Binding[] old, Binding[] next) {
    String value = Specs.attribute(next, "value");
    if (!Objects.equals(value, Specs.attribute(old, "value"))
        && holdsItsOwnValue(next)
        && !showsNumber(input, value)) {
      input.dom.setProperty(input.node(), "value", Objects.requireNonNullElse(value, ""));
    }
    if (has(next, "checked") != has(old, "checked")) {
      input.dom.setProperty(input.node(), "checked", has(next, "checked"));
    }
  }

  /** An attribute can only be text, so a state of 2.0 comes back as "2.0" while "2" is typed. */
  private static boolean showsNumber(ElementFiber input, @Nullable String value) {
    return value != null
        && ControlledInput.isNumberInput(input)
        && input.dom.isInteractive()
        && NumberText.same(input.handle().value(), value);
  }

  private static void choose(ElementFiber option) {
    NodeFiber holder = NodeFiber.above(option);
    if (holder instanceof ElementFiber group && group.spec().tag().equals("optgroup")) {
      holder = NodeFiber.above(group);
    }
    // A value would take away a multiple select's other choices.
    if (holder instanceof ElementFiber select
        && select.spec().tag().equals("select")
        && !has(select.spec().bindings, "multiple")) {
      select.dom.setProperty(select.node(), "value", valueOf(option));
    }
  }

  private static String valueOf(ElementFiber option) {
    String value = Specs.attribute(option.spec().bindings, "value");
    if (value != null) {
      return value;
    }
    StringBuilder label = new StringBuilder();
    option.forEach(
        fiber -> {
          NodeSpec spec = ((Instance) fiber).spec();
          if (spec instanceof TextSpec text) {
            label.append(text.text);
          }
        });
    return label.toString().strip().replaceAll("\\s+", " ");
  }

  private static boolean holdsItsOwnValue(Binding[] input) {
    return switch (Objects.requireNonNullElse(Specs.attribute(input, "type"), "text")) {
      case "button", "checkbox", "file", "hidden", "image", "radio", "reset", "submit" -> false;
      default -> true;
    };
  }

  private static boolean has(Binding[] bindings, String attribute) {
    return Specs.attribute(bindings, attribute) != null;
  }
}

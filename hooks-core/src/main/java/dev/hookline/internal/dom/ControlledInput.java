package dev.hookline.internal.dom;

import dev.hookline.internal.node.BoundValues;
import dev.hookline.internal.node.Specs;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A controlled input. Its value is written only when the bound value changes or after an edit: a
 * render in the middle of a click or a keystroke must not undo what the handlers are yet to read.
 */
final class ControlledInput {
  private final ElementFiber fiber;
  private final BooleanSupplier waitsForChange;
  private @Nullable Object value;
  private @Nullable Boolean checked;
  private boolean valueStale;
  private boolean checkedStale;

  /** {@code waitsForChange}: whether the render only learns of typing when it is finished. */
  ControlledInput(ElementFiber fiber, BooleanSupplier waitsForChange) {
    this.fiber = fiber;
    this.waitsForChange = waitsForChange;
    fiber.dom.watchEdits(fiber.node(), this::edited);
  }

  static boolean governs(String tag, String property) {
    return (property.equals("value") || property.equals("checked"))
        && (tag.equals("input") || tag.equals("textarea") || tag.equals("select"));
  }

  /** Null hands the control back to the user, as it stands. */
  void bind(String property, @Nullable Object bound) {
    if (property.equals("value")) {
      value = bound == null ? null : BoundValues.of(fiber.spec().tag(), bound);
      valueStale = true;
    } else {
      checked = bound == null ? null : Boolean.TRUE.equals(bound);
      checkedStale = true;
    }
  }

  void sync() {
    // A select is patched whenever its options are, and the bound one may only now be there.
    if (value != null && (valueStale || fiber.spec().tag().equals("select"))) {
      fiber.dom.setProperty(
          fiber.node(), "value", value instanceof Number number ? textOf(number) : value);
    }
    if (checked != null && checkedStale) {
      fiber.dom.setProperty(fiber.node(), "checked", checked);
    }
    valueStale = false;
    checkedStale = false;
  }

  private String textOf(Number number) {
    if (!isNumberInput(fiber)) {
      return number.toString();
    }
    String shown = fiber.dom.isInteractive() ? fiber.handle().value() : "";
    return NumberText.means(shown, number) ? shown : NumberText.of(number);
  }

  static boolean isNumberInput(ElementFiber input) {
    return "number".equalsIgnoreCase(Specs.attribute(input.spec().bindings, "type"));
  }

  void changeHandled() {
    restore(true);
  }

  private void edited() {
    restore(!waitsForChange.getAsBoolean());
  }

  /** Queued behind the handlers' updates, so that it writes what their render binds. */
  private void restore(boolean valueToo) {
    fiber.root.submit(
        fiber,
        () -> {
          valueStale |= valueToo;
          checkedStale = true;
        });
  }
}

package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Observer.Step;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.PropSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The props of one mounted component. What the component writes holds until the parent passes a
 * different value than it did before.
 */
public final class PropValues {
  private final ComponentFiber fiber;

  // Each is replaced and never changed, so all three are usually one array: the node's own.
  private @Nullable Object[] passed;
  private @Nullable Object[] latest;
  private @Nullable Object[] rendered;

  private @Nullable Object @Nullable [] defaults;

  PropValues(ComponentFiber fiber, ComponentSpec spec) {
    this.fiber = fiber;
    this.passed = passedBy(spec);
    this.latest = passed;
    this.rendered = passed;
  }

  /** The value for the current render. */
  public @Nullable Object get(int index) {
    return resolve(index, rendered[index]);
  }

  /** Queues a change. Safe from any thread. */
  public void update(int index, UnaryOperator<@Nullable Object> change) {
    fiber.root.submit(fiber, () -> write(index, change.apply(resolve(index, latest[index]))));
  }

  /** Queues a return to what the parent passes, or else to the default. */
  public void restore(int index) {
    fiber.root.submit(fiber, () -> write(index, passed[index]));
  }

  /** Takes an attribute that was set or removed from outside. Bad text throws, changing nothing. */
  public void attributeChanged(String name, @Nullable String text) {
    int index = fiber.type.indexOfAttribute(name);
    if (index >= 0) {
      Object value = declared().get(index).parse(fiber.type, text);
      fiber.root.submit(fiber, () -> write(index, value));
    }
  }

  /** Returns whether the parent passes anything new. */
  boolean receive(ComponentSpec spec) {
    @Nullable Object[] next = passedBy(spec);
    boolean written = latest != passed;
    boolean changed = false;
    for (int i = 0; i < next.length; i++) {
      if (!Objects.equals(passed[i], next[i])) {
        changed = true;
        if (written) {
          write(i, next[i]);
        }
      }
    }
    if (changed) {
      passed = next;
      latest = written ? latest : next;
    }
    return changed;
  }

  /** Makes the latest values those of the next render, and returns whether any differs. */
  boolean take() {
    boolean changed = false;
    for (int i = 0; i < latest.length; i++) {
      Object now = resolve(i, latest[i]);
      if (latest != rendered && !Objects.equals(get(i), now)) {
        fiber.trace(Step.CHANGED, declared().get(i), get(i), now);
        changed = true;
      }
    }
    rendered = latest;
    return changed;
  }

  Binding[] reflectInto(Binding[] bindings) {
    Binding[] all = bindings;
    for (int i = 0; i < rendered.length; i++) {
      PropSpec prop = declared().get(i);
      if (prop.attribute != null && prop.attribute.reflected()) {
        all = Binding.with(all, Binding.Kind.ATTRIBUTE, prop.attribute.name(), prop.print(get(i)));
      }
    }
    return all;
  }

  /** A prop that the parent passes no value for takes that of its attribute. */
  private static @Nullable Object[] passedBy(ComponentSpec spec) {
    @Nullable Object[] values = spec.values;
    for (Binding binding : spec.bindings) {
      int index =
          binding.kind() == Binding.Kind.ATTRIBUTE
              ? spec.type.indexOfAttribute((String) binding.name())
              : -1;
      if (index >= 0 && spec.values[index] == PropSpec.UNSET) {
        values = values == spec.values ? values.clone() : values;
        values[index] = spec.type.props.get(index).parse(spec.type, (String) binding.value());
      }
    }
    return values;
  }

  private void write(int index, @Nullable Object value) {
    latest = latest.clone();
    latest[index] = value;
  }

  private @Nullable Object resolve(int index, @Nullable Object value) {
    if (value != PropSpec.UNSET) {
      return value;
    }
    if (defaults == null) {
      defaults = new Object[passed.length];
      Arrays.fill(defaults, PropSpec.UNSET);
    }
    if (defaults[index] == PropSpec.UNSET) {
      PropSpec prop = declared().get(index);
      if (prop.fallback == null) {
        throw new IllegalStateException(
            String.format(
                "%s was given no value for its required %s.\nPass one with with(...), or give the prop a"
                    + " default with orElse(...).",
                fiber.describe(), prop));
      }
      defaults[index] = prop.fallback.get();
    }
    return defaults[index];
  }

  private List<PropSpec> declared() {
    return fiber.type.props;
  }
}

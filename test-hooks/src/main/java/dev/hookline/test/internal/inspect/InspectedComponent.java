package dev.hookline.test.internal.inspect;

import static java.util.stream.Collectors.groupingBy;

import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import dev.hookline.internal.node.ComponentSpec;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A mounted component. It has one such object for its whole life. */
public final class InspectedComponent {
  private final Inspector inspector;
  private final ComponentFiber fiber;

  /** What each hook last returned, by its number. */
  private final Map<Integer, InspectedHook> returned = new TreeMap<>();

  InspectedComponent(Inspector inspector, ComponentFiber fiber) {
    this.inspector = inspector;
    this.fiber = fiber;
  }

  /** As messages call it, such as {@code <todo-list>}. */
  public String name() {
    return fiber.describe();
  }

  public @Nullable Object key() {
    return fiber.spec().key;
  }

  public @Nullable InspectedComponent parent() {
    Scope owner = fiber.parent == null ? null : fiber.parent.scope();
    return owner == null ? null : inspector.componentOf(owner);
  }

  /** The nearest components below it, in the order of the tree. */
  public List<InspectedComponent> children() {
    return inspector.componentsBelow(fiber);
  }

  public boolean isSuspended() {
    return fiber.isSuspended();
  }

  /** The hooks that the user called, as far as any render has come. */
  public List<InspectedHook> hooks() {
    Map<Integer, InspectedHook> hooks = new TreeMap<>(returned);
    fiber.slots().stream()
        .collect(groupingBy(Slot::number))
        .forEach(
            (number, slots) -> {
              InspectedHook known = returned.get(number);
              Object result = known == null ? null : known.result();
              hooks.put(number, new InspectedHook(slots.get(0).hook, number, result, slots));
            });
    return List.copyOf(hooks.values());
  }

  /** Its declared props, with what its parent gives them. */
  public List<DeclaredProp> props() {
    return DeclaredProp.allOf((ComponentSpec) fiber.spec());
  }

  /** A prop's value in the last render, which the component may have set itself. */
  public @Nullable Object valueOf(DeclaredProp prop) {
    return fiber.props.get(prop.index);
  }

  /** Queues a change to a prop, as if the component had made it. */
  public void set(DeclaredProp prop, @Nullable Object value) {
    fiber.props.update(prop.index, old -> value);
  }

  void returned(int number, String hook, @Nullable Object result) {
    returned.put(number, new InspectedHook(hook, number, result, List.of()));
  }
}

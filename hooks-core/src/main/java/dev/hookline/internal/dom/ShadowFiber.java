package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.TagSpec;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A component's shadow root: the first child fiber of its element, before the light children. */
final class ShadowFiber extends NodeFiber implements Instance {
  /** Each slot element in here, with the name that it had when last rendered. */
  private final Map<ElementFiber, String> slots = new LinkedHashMap<>();

  private Spec spec;
  private boolean slotsChanged;

  ShadowFiber(Fiber parent, Spec spec) {
    super(parent);
    this.spec = spec;
  }

  static void noteSlot(ElementFiber slot) {
    for (Fiber fiber = slot; fiber != null; fiber = fiber.parent) {
      if (fiber instanceof ShadowFiber shadow) {
        String name = LightSlots.nameOf(slot.spec());
        shadow.slotsChanged |= !name.equals(shadow.slots.put(slot, name));
        return;
      }
    }
  }

  /** The slot that shows the light child which {@code inside} is in, if any does. */
  @Nullable Fiber slotFor(Fiber inside) {
    String wanted = "";
    for (Fiber fiber = inside; fiber != null && fiber != parent; fiber = fiber.parent) {
      if (((Instance) fiber).spec() instanceof TagSpec tag && LightSlots.hasElement(tag)) {
        wanted = LightSlots.slotOf(tag);
      }
    }
    for (Map.Entry<ElementFiber, String> slot : slots.entrySet()) {
      if (slot.getValue().equals(wanted) && !slot.getKey().isGone()) {
        return slot.getKey();
      }
    }
    return null;
  }

  /** Called by the element once it exists, which is after this fiber's children do. */
  void attach(Object host) {
    node = dom.attachShadow(host, spec.delegatesFocus);
    Placement.fill(this);
  }

  @Override
  public NodeSpec spec() {
    return spec;
  }

  @Override
  public boolean accepts(NodeSpec next) {
    return next instanceof Spec;
  }

  @Override
  public void receive(NodeSpec next) {
    spec = (Spec) next;
    refresh();
  }

  @Override
  boolean isChildNode() {
    return false;
  }

  @Override
  protected void render() {
    Children.reconcile(this, spec.content);
  }

  @Override
  protected void childrenRendered() {
    slotsChanged |= slots.keySet().removeIf(Fiber::isGone);
    if (slotsChanged) {
      slotsChanged = false;
      Fiber[] siblings = Objects.requireNonNull(parent).children();
      for (int i = 1; i < siblings.length; i++) {
        siblings[i].forEach(ShadowFiber::relink);
      }
    }
  }

  private static void relink(Fiber fiber) {
    if (fiber instanceof Scope scope) {
      scope.relink();
    }
  }

  static final class Spec extends NodeSpec {
    final NodeSpec content;
    final boolean delegatesFocus;

    Spec(NodeSpec content, boolean delegatesFocus) {
      super(null);
      this.content = content;
      this.delegatesFocus = delegatesFocus;
    }
  }
}

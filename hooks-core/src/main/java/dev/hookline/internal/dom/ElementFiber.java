package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Reads;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.Specs;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An element. */
final class ElementFiber extends NodeFiber implements Instance {
  private static final Set<String> SVG_HOLDING_HTML = Set.of("desc", "foreignObject", "title");

  private final boolean svg;

  /** As the parent gave it, and with its live values read. Without any, both are one node. */
  private ElementSpec given;

  private ElementSpec spec;
  private @Nullable Reads reads;
  private @Nullable Bindings bindings;

  ElementFiber(Fiber parent, ElementSpec spec) {
    super(parent);
    this.given = spec;
    this.spec = spec;
    this.svg = spec.tag().equals("svg") || above(this).holdsSvg();
    if (spec.tag().equals(ElementSpec.HOST)) {
      throw new IllegalStateException(
          describe()
              + " has host(...) in the wrong place. Only the render of a named component can return it, as its outermost node.");
    }
  }

  /** Takes over an element that is already in the page, and has these attributes. */
  void adopt(Object existing, Binding[] attributes) {
    node = existing;
    bindings = new Bindings(this);
    bindings.assume(attributes);
  }

  Handle handle() {
    return dom.handle(node());
  }

  @Override
  public ElementSpec spec() {
    return spec;
  }

  @Override
  public boolean accepts(NodeSpec next) {
    return next instanceof ElementSpec element && element.tag().equals(spec.tag());
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Comparing by value would cost as much as the render.
  public void receive(NodeSpec next) {
    if (next != given) {
      given = (ElementSpec) next;
      refresh();
    }
  }

  @Override
  boolean holdsSvg() {
    return svg && !SVG_HOLDING_HTML.contains(spec.tag());
  }

  /** A shadow root cannot be taken off its element, so only what is in it goes. */
  @Override
  public void discardChildren() {
    ShadowFiber shadow = shadow();
    if (shadow == null) {
      super.discardChildren();
    } else {
      shadow.discardChildren();
      shadow.invalidate();
      Fiber[] all = children();
      setChildren(new Fiber[] {shadow});
      for (int i = 1; i < all.length; i++) {
        remove(all[i]);
      }
    }
    invalidate();
  }

  @Override
  protected void render() {
    if (reads == null && Specs.hasLive(given.bindings)) {
      reads = Reads.of(this);
    }
    spec =
        reads == null
            ? given
            : given.copy(reads.track(() -> Specs.resolveLive(given.bindings)), given.children);
    if (spec.tag().equals("slot")) {
      ShadowFiber.noteSlot(this);
    }
    Children.reconcile(this, spec.children);
  }

  /** A light child gets its context from where its slot is. */
  @Override
  protected Fiber placeOf(Fiber child, Fiber origin) {
    ShadowFiber shadow = shadow();
    Fiber slot = shadow == null || child == shadow ? null : shadow.slotFor(origin);
    return slot == null ? this : slot;
  }

  @Override
  protected void patch() {
    boolean created = node == null;
    if (created) {
      node = dom.createElement(spec.tag(), svg);
      if (SharedSheets.isSheet(this)) {
        SharedSheets.of(this).invalidate();
      }
    }
    if (bindings == null && spec.bindings.length > 0) {
      bindings = new Bindings(this);
    }
    if (bindings != null) {
      bindings.apply(spec.bindings);
    }
    if (created) {
      ShadowFiber shadow = shadow();
      if (shadow != null) {
        shadow.attach(node());
      }
      Placement.fill(this);
    }
    Placement.placeIfMoved(this);
    if (bindings != null) {
      bindings.syncControl();
    }
  }

  @Override
  protected void release(boolean outermost) {
    if (reads != null) {
      reads.close();
    }
    if (bindings != null) {
      bindings.release();
    }
    super.release(outermost);
  }

  @Nullable ShadowFiber shadow() {
    return children().length > 0 && children()[0] instanceof ShadowFiber shadow ? shadow : null;
  }
}

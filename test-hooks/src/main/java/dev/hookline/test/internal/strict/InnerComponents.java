package dev.hookline.test.internal.strict;

import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.engine.Lint;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.node.ComponentType;
import java.util.Map;
import java.util.WeakHashMap;

/** Finds a component that each render of another defines anew. */
final class InnerComponents {
  private final Findings findings;
  private final Map<ComponentType, Line> lines = new WeakHashMap<>();

  InnerComponents(Findings findings) {
    this.findings = findings;
  }

  /**
   * What a class initialiser, a memo or a cache defines is not defined again by the second call.
   */
  void defined(ComponentType type) {
    if (Lint.isRepeatingRender()) {
      lines.put(type, Line.here());
    }
  }

  /** One that is thrown away, as the argument of a later {@code useRef} is, does no harm. */
  void rendered(Scope scope) {
    Line line = scope instanceof ComponentFiber component ? lines.get(component.type) : null;
    if (line != null) {
      findings.add(
          "Component defined in a render",
          line,
          "%s, at %s, is defined anew by each render around it, so it loses its state, its elements and the focus each time."
              .formatted(scope.describe(), line),
          "Define it once, in a %s, and pass it what it needs as props."
              .formatted(line.advice("static final field", "top-level val")));
    }
  }
}

package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.Binding.Kind;
import dev.hookline.internal.node.WrittenText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Pairs a tree that has rendered but never committed with the nodes that a server made for it.
 * Making one changes nothing, so it can also be asked whether the two agree.
 */
final class Hydration {
  private final DomReader reader;
  private final List<String> mismatches = new ArrayList<>();
  private final List<Runnable> changes = new ArrayList<>();
  private final List<Fiber> missing = new ArrayList<>();

  Hydration(NodeFiber top, DomReader reader) {
    this.reader = reader;
    new Siblings(top, top.node()).pair();
  }

  List<String> mismatches() {
    return mismatches;
  }

  /** Before the commit: hands fibers their nodes, which it then patches, and drops the rest. */
  void adopt() {
    changes.forEach(Runnable::run);
  }

  /** After the commit, which has made the nodes that were not there. */
  void placeMissing() {
    missing.forEach(Placement::place);
  }

  private void pairElement(ElementFiber fiber, Object node) {
    Binding[] bindings = fiber.spec().bindings;
    Map<String, String> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    found.putAll(reader.attributes(node));
    List<Binding> present = new ArrayList<>();
    for (Binding binding : bindings) {
      if (binding.kind() == Kind.ATTRIBUTE && binding.value() instanceof String expected) {
        String name = (String) binding.name();
        String actual = found.remove(name);
        if (actual != null) {
          present.add(new Binding(Kind.ATTRIBUTE, name, 0, actual));
        }
        compareAttribute(fiber, name, expected, actual);
      }
    }
    found.forEach(
        (name, actual) -> {
          present.add(new Binding(Kind.ATTRIBUTE, name, 0, actual));
          compareAttribute(fiber, name, null, actual);
        });
    changes.add(() -> fiber.adopt(node, present.toArray(Binding.NONE)));
    ShadowFiber shadow = fiber.shadow();
    if (shadow != null) {
      Object root = Objects.requireNonNull(reader.shadowRoot(node));
      changes.add(() -> shadow.node = root);
      new Siblings(shadow, root).pair();
    }
    new Siblings(fiber, node).pair();
  }

  private void compareAttribute(
      ElementFiber fiber, String name, @Nullable String expected, @Nullable String actual) {
    if (!Objects.equals(expected == null ? null : WrittenText.plain(expected), actual)
        && !standsForProperty(fiber, name)) {
      report(fiber, describe(name, expected), describe(name, actual));
    }
  }

  /** A server can write a controlled value only as markup, which the property now replaces. */
  private static boolean standsForProperty(ElementFiber fiber, String attribute) {
    if (!attribute.equals("selected")) {
      return isControlled(fiber, attribute);
    }
    return NodeFiber.above(fiber) instanceof ElementFiber parent
        && (isControlled(parent, "value") || standsForProperty(parent, attribute));
  }

  private static boolean isControlled(ElementFiber fiber, String property) {
    return ControlledInput.governs(fiber.spec().tag(), property)
        && Arrays.stream(fiber.spec().bindings)
            .anyMatch(
                binding -> binding.kind() == Kind.PROPERTY && binding.name().equals(property));
  }

  private static String describe(String attribute, @Nullable String value) {
    return value == null ? "no " + attribute : attribute + "=\"" + value + '"';
  }

  private void report(NodeFiber at, String expected, String found) {
    String place = at instanceof ElementFiber element ? "<" + element.spec().tag() + ">" : "";
    String owner = at.scope() == null ? "" : at.describe();
    String where =
        place.isEmpty() || owner.isEmpty() || place.equals(owner)
            ? (place.isEmpty() ? owner : place)
            : place + " of " + owner;
    mismatches.add(
        String.format(
            "In %s, the render has %s but the markup had %s.",
            where.isEmpty() ? "the container" : where, expected, found));
  }

  /** The children of one node, on both sides. */
  private final class Siblings {
    private final NodeFiber parent;
    private final Deque<NodeFiber> fibers = new ArrayDeque<>();
    private final Deque<Object> nodes;

    /** How many more elements than fibers for them are left. */
    private int surplus;

    Siblings(NodeFiber parent, Object node) {
      this.parent = parent;
      this.nodes = new ArrayDeque<>(reader.children(node));
      surplus = (int) nodes.stream().filter(child -> reader.tag(child) != null).count();
      collect(parent);
    }

    private void collect(Fiber fiber) {
      for (Fiber child : fiber.children()) {
        if (child instanceof NodeFiber holder) {
          if (holder.isChildNode()) {
            fibers.add(holder);
            surplus -= holder instanceof ElementFiber ? 1 : 0;
          }
        } else if (!(child instanceof SuspendedSubtree veil && veil.isWaiting())) {
          collect(child);
        }
      }
    }

    void pair() {
      while (!fibers.isEmpty() || !nodes.isEmpty()) {
        pairText();
        pairNextElement();
      }
    }

    /**
     * Adjacent texts are one node in markup and empty ones are none, so they are compared as runs.
     */
    private void pairText() {
      Object first = null;
      String firstText = "";
      StringBuilder found = new StringBuilder();
      while (!nodes.isEmpty() && reader.tag(nodes.element()) == null) {
        Object node = nodes.remove();
        found.append(reader.text(node));
        if (first == null && fibers.peek() instanceof TextFiber) {
          first = node;
          firstText = reader.text(node);
        } else {
          drop(node);
        }
      }
      StringBuilder expected = new StringBuilder();
      while (fibers.peek() instanceof TextFiber fiber) {
        fibers.remove();
        expected.append(fiber.spec().text);
        if (first == null) {
          missing.add(fiber);
        } else {
          adoptText(fiber, first, firstText);
          first = null;
        }
      }
      if (!isWrittenAs(expected.toString(), found.toString())) {
        report(parent, quote(expected), quote(found));
      }
    }

    private void adoptText(TextFiber fiber, Object node, String text) {
      changes.add(() -> fiber.adopt(node, text));
    }

    private boolean isWrittenAs(String expected, String found) {
      if (WrittenText.plain(expected).equals(found)) {
        return true;
      }
      if (!(parent instanceof ElementFiber element)) {
        // The page around the container may indent it.
        return parent.parent == null && expected.strip().equals(found.strip());
      }
      return switch (element.spec().tag()) {
        case "style" ->
            WrittenText.css(expected).equals(found)
                || WrittenText.cssWithoutTags(expected).equals(found);
        case "iframe", "noembed", "noframes", "xmp" -> WrittenText.raw(expected).equals(found);
        case "textarea" -> isControlled(element, "value");
        default -> false;
      };
    }

    private void pairNextElement() {
      ElementFiber fiber = (ElementFiber) fibers.peek();
      Object node = nodes.peek();
      if (fiber != null && node != null && fits(fiber, node)) {
        fibers.remove();
        pairElement(fiber, nodes.remove());
        return;
      }
      // Of two that differ, the one to pass over is on the side that has more left.
      boolean extra = node != null && surplus >= 0;
      boolean lacking = fiber != null && surplus <= 0;
      String found = "nothing";
      String expected = "nothing";
      if (extra) {
        Object stray = nodes.remove();
        found = element(reader.tag(stray), reader.shadowRoot(stray));
        drop(stray);
        surplus--;
      }
      if (lacking) {
        ElementFiber absent = (ElementFiber) fibers.remove();
        expected = element(absent.spec().tag(), absent.shadow());
        missing.add(absent);
        surplus++;
      }
      if (extra || lacking) {
        report(parent, expected, found);
      }
    }

    private boolean fits(ElementFiber fiber, Object node) {
      return fiber.spec().tag().equalsIgnoreCase(reader.tag(node))
          && (fiber.shadow() == null) == (reader.shadowRoot(node) == null);
    }

    private void drop(Object node) {
      changes.add(() -> parent.dom.remove(node));
    }

    private static String element(@Nullable String tag, @Nullable Object shadow) {
      return "<" + tag + ">" + (shadow == null ? "" : " with a shadow root");
    }

    private static String quote(StringBuilder text) {
      return text.isEmpty() ? "no text" : "\"" + text + '"';
    }
  }
}

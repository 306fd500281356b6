package dev.hookline.test.internal.strict;

import dev.hookline.internal.dom.Instance;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Lint;
import dev.hookline.internal.engine.Restorable;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.Block;
import dev.hookline.internal.node.BlockFragmentSpec;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.Specs;
import dev.hookline.internal.node.TagSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a list without keys in which an item moves and leaves its state behind. */
final class UnkeyedLists {
  private static final Set<String> FIELDS = Set.of("input", "textarea", "select");
  private static final Set<String> TYPES_WITHOUT_STATE =
      Set.of("button", "hidden", "image", "reset", "submit");

  private final Findings findings;

  /** Where this cycle's renders made the nodes that can have a state. */
  private final IdentityHashMap<NodeSpec, Line> lines = new IdentityHashMap<>();

  UnkeyedLists(Findings findings) {
    this.findings = findings;
  }

  void made(TagSpec node) {
    // Only the second call's nodes are used, and finding a line takes a stack walk.
    if ((node instanceof ComponentSpec || FIELDS.contains(node.tag()))
        && Lint.isRepeatingRender()) {
      if (lines.isEmpty()) {
        findings.later(lines::clear);
      }
      lines.put(node, Line.here());
    }
  }

  void check(Fiber parent, NodeSpec[] nodes, IntUnaryOperator target) {
    Fiber[] old = parent.children();
    if (old.length == 0 || old.length + nodes.length < 3) {
      return;
    }
    Map<Object, List<Fiber>> before = new LinkedHashMap<>();
    for (Fiber child : old) {
      if (specOf(child).key == null && BlockFragmentSpec.innerKey(specOf(child)) == null) {
        before.computeIfAbsent(kindOf(specOf(child)), kind -> new ArrayList<>()).add(child);
      }
    }
    before.forEach(
        (kind, items) -> {
          List<Integer> places =
              IntStream.range(0, nodes.length)
                  .filter(at -> nodes[at].key == null && kindOf(nodes[at]).equals(kind))
                  .boxed()
                  .toList();
          if (items.size() + places.size() > 2
              && items.stream().anyMatch(it -> stateIn(it) != null)) {
            checkItems(items, places, nodes, target);
          }
        });
  }

  /** The items are old children of one kind, and the places are those of the new nodes of it. */
  private void checkItems(
      List<Fiber> items, List<Integer> places, NodeSpec[] nodes, IntUnaryOperator target) {
    List<NodeSpec> after = places.stream().map(at -> nodes[at]).toList();
    int[] moves = ItemMoves.between(items.stream().map(UnkeyedLists::specOf).toList(), after);
    for (int i = 0; i < moves.length; i++) {
      Fiber item = items.get(i);
      String state = moves[i] < 0 ? null : stateIn(item);
      if (state != null && places.get(moves[i]) != target.applyAsInt(item.index())) {
        List<Line> madeAt =
            after.stream().map(this::lineIn).filter(Objects::nonNull).distinct().toList();
        // Nodes from several lines are the fixed parts of a layout, which have swapped their
        // values.
        if (madeAt.size() <= 1) {
          report(item, i, moves[i], state, madeAt.isEmpty() ? null : madeAt.get(0));
        }
        return;
      }
    }
  }

  private void report(Fiber item, int from, int to, String state, @Nullable Line known) {
    String owner = Objects.requireNonNull(item.parent).describe();
    Line line = known == null ? new Line(owner) : known;
    findings.add(
        "Missing keys",
        line,
        "in a list of %s%s, item %d is now item %d, but %s did not move with it."
            .formatted(owner, known == null ? "" : ", at " + known, from + 1, to + 1, state),
        "Give the outermost node of each item a key of its own, as in %s."
            .formatted(
                line.advice(
                    "li(...).key(item.id())", "li { key(item.id) }, or Row(props).key(item.id)")));
  }

  private @Nullable Line lineIn(NodeSpec node) {
    Line line = lines.get(node);
    for (NodeSpec child : ItemMoves.childrenOf(node)) {
      line = line == null ? lineIn(child) : line;
    }
    return line;
  }

  /** Names the first state in or below a fiber: a hook's, or what a user enters in a field. */
  private static @Nullable String stateIn(Fiber fiber) {
    if (fiber instanceof Scope scope) {
      for (Slot slot : scope.slots()) {
        if (slot instanceof Restorable kept && kept.isState()) {
          return "the state of " + slot.describe();
        }
      }
    }
    if (specOf(fiber) instanceof ElementSpec element && isUncontrolled(element)) {
      return "what the user has entered in its <" + element.tag() + ">";
    }
    for (Fiber child : fiber.children()) {
      String state = stateIn(child);
      if (state != null) {
        return state;
      }
    }
    return null;
  }

  private static boolean isUncontrolled(ElementSpec element) {
    if (!FIELDS.contains(element.tag())) {
      return false;
    }
    String type = Objects.requireNonNullElse(Specs.attribute(element.bindings, "type"), "");
    return !TYPES_WITHOUT_STATE.contains(type)
        && Arrays.stream(element.bindings).noneMatch(UnkeyedLists::followsRenders)
        && !(element instanceof Block
            && Arrays.stream(element.bindings).anyMatch(UnkeyedLists::bindsInKotlin));
  }

  /** In Kotlin's builders a field follows its attributes, and a false one leaves no trace. */
  private static boolean bindsInKotlin(Binding binding) {
    return binding.name().equals("value")
        || (binding.kind() == Binding.Kind.LISTENER
            && Set.of("input", "change", "click").contains(binding.name().toString()));
  }

  private static boolean followsRenders(Binding binding) {
    return binding.kind() == Binding.Kind.LIVE
        || binding.name().equals("readonly")
        || binding.name().equals("disabled")
        || (binding.kind() == Binding.Kind.PROPERTY
            && (binding.name().equals("value") || binding.name().equals("checked")));
  }

  private static Object kindOf(NodeSpec node) {
    if (node instanceof ComponentSpec component) {
      return component.type;
    }
    return node instanceof ElementSpec element ? element.tag() : node.getClass();
  }

  private static NodeSpec specOf(Fiber fiber) {
    return fiber instanceof Instance instance ? instance.spec() : FragmentSpec.HOLE;
  }
}

package dev.hookline.test.internal.strict;

import dev.hookline.internal.engine.ValueParts;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.TagSpec;
import dev.hookline.internal.node.TextSpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells where the items of a list went, by what they show. An item's texts, attributes and props
 * are its details. A detail that differs in every item, such as a name, tells which is which.
 */
final class ItemMoves {
  private static final int DEEPEST_VALUE = 3;
  private static final int[] NONE = {};

  private ItemMoves() {}

  /** Each old item's new position, or -1 if it is gone. Empty if nothing shows that any moved. */
  static int[] between(List<NodeSpec> before, List<NodeSpec> after) {
    List<Map<String, Object>> old = before.stream().map(ItemMoves::detailsOf).toList();
    List<Map<String, Object>> now = after.stream().map(ItemMoves::detailsOf).toList();
    int[] found = NONE;
    for (String detail : old.get(0).keySet()) {
      List<Object> was = column(old, detail);
      List<Object> is = column(now, detail);
      Map<Object, Integer> places = new HashMap<>();
      is.forEach(value -> places.put(value, places.size()));
      if (was.size() != old.size() || is.size() != now.size()) {
        continue;
      }
      int[] moves = was.stream().mapToInt(value -> places.getOrDefault(value, -1)).toArray();
      // Values that both come and go are being recomputed, like the numbers of a pager.
      if (Arrays.stream(moves).filter(to -> to >= 0).count() < Math.min(was.size(), is.size())) {
        continue;
      }
      if (IntStream.range(0, moves.length).anyMatch(at -> moves[at] >= 0 && moves[at] != at)) {
        found = found.length == 0 ? moves : found;
      } else if (areNames(was) && areNames(is)) {
        return NONE;
      }
    }
    return found;
  }

  static NodeSpec[] childrenOf(NodeSpec node) {
    if (node instanceof TagSpec tag) {
      return tag.children;
    }
    return node instanceof FragmentSpec fragment ? fragment.children : NodeSpec.NONE;
  }

  /** The distinct values of one detail, so there are fewer than items if it tells none apart. */
  private static List<Object> column(List<Map<String, Object>> items, String detail) {
    return items.stream()
        .map(item -> item.get(detail))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Values that differ only in their digits may just be counting the positions. */
  private static boolean areNames(List<Object> values) {
    return values.stream().map(value -> value.toString().replaceAll("\\d", "")).distinct().count()
        == values.size();
  }

  private static Map<String, Object> detailsOf(NodeSpec item) {
    Map<String, Object> details = new LinkedHashMap<>();
    addNode("", item, details);
    return details;
  }

  private static void addNode(String path, NodeSpec node, Map<String, Object> details) {
    if (node instanceof TextSpec text) {
      details.put(path, text.text);
    }
    if (node instanceof ComponentSpec component) {
      addValue(path + ":", component.values, 0, details);
    }
    if (node instanceof TagSpec tag) {
      for (Binding binding : tag.bindings) {
        boolean isShown =
            binding.kind() == Binding.Kind.ATTRIBUTE || binding.kind() == Binding.Kind.PROPERTY;
        if (isShown && !binding.name().equals("class") && !binding.name().equals("style")) {
          addValue(path + "@" + binding.name(), binding.value(), 0, details);
        }
      }
    }
    NodeSpec[] children = childrenOf(node);
    for (int i = 0; i < children.length; i++) {
      addNode(path + "/" + i, children[i], details);
    }
  }

  private static void addValue(
      String path, @Nullable Object value, int depth, Map<String, Object> details) {
    if (value == null || isFlag(value) || Closures.isClosure(value)) {
      return;
    }
    if (value instanceof NodeSpec node) {
      addNode(path, node, details);
      return;
    }
    List<@Nullable Object> parts = depth < DEEPEST_VALUE ? ValueParts.of(value) : List.of();
    if (parts.isEmpty() && !ValueParts.isCollection(value)) {
      details.put(path, value);
    }
    for (int i = 0; i < parts.size(); i++) {
      addValue(path + "." + i, parts.get(i), depth + 1, details);
    }
  }

  /** In a list of two, a flag such as "selected" differs in every item, yet names none. */
  private static boolean isFlag(Object value) {
    return value instanceof Boolean || value.equals("true") || value.equals("false");
  }
}

package dev.hookline.test.dom.internal.style.cascade;

import java.util.LinkedHashMap;
import java.util.Map;

/** A cascade layer. The top one holds the rules that are in no layer. */
final class Layer {
  private final Map<Object, Layer> sublayers = new LinkedHashMap<>();
  private int rank;

  /** The layer with this dotted name, declared now if it is new. An empty name is always new. */
  Layer named(String path) {
    Layer layer = this;
    for (String name : path.strip().split("\\.", 64)) {
      Object key = name.isEmpty() ? new Object() : name;
      layer = layer.sublayers.computeIfAbsent(key, absent -> new Layer());
    }
    return layer;
  }

  /** Ranks this layer above its sublayers, from {@code first}, and gives the next free rank. */
  int assignRanks(int first) {
    rank = first;
    for (Layer sublayer : sublayers.values()) {
      rank = sublayer.assignRanks(rank);
    }
    return rank + 1;
  }

  int rank() {
    return rank;
  }
}

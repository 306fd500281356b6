package dev.hookline.test.internal.explore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A state, as hashes at three levels of detail. Add to it, and then read it. */
public final class Sight {
  private final Map<Long, Integer> counts = new HashMap<>();
  private final Set<Long> landmarks = new HashSet<>();
  private long layout;
  private long exact;

  /** Combines two hashes, of which the order matters. */
  public static long mix(long first, long second) {
    long hash = (first * 31 + second + 1) * 0x9E3779B97F4A7C15L;
    return hash ^ (hash >>> 29);
  }

  /** Notes a thing that tells which screen this is, such as a heading or a kind of button. */
  public void addLandmark(long kind) {
    if (landmarks.add(kind)) {
      layout += mix(kind, 0);
    }
  }

  /** Notes a trait, in which details that could vary without end are left out. */
  public void addTrait(long trait) {
    counts.merge(trait, 1, Integer::sum);
  }

  /** Notes a detail that the same steps have to bring about again. */
  public void addDetail(int hash) {
    exact = mix(exact, hash);
  }

  /** Equal for states that offer the same kinds of thing to do. */
  public long layout() {
    return layout;
  }

  /** Equal only for states that look exactly alike. */
  long exact() {
    return exact;
  }

  /** Each trait with roughly how often it occurs. A state that has a new one is news. */
  long[] features() {
    long[] features = new long[counts.size() + 1];
    int next = 0;
    for (Map.Entry<Long, Integer> trait : counts.entrySet()) {
      features[next++] = mix(trait.getKey(), Wordings.roughly(trait.getValue(), 3));
    }
    features[next] = layout;
    return features;
  }
}

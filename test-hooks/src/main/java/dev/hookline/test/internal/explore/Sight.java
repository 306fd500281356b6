package dev.hookline.test.internal.explore;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A state, as hashes at three levels of detail. Add to it, and then read it. */
public final class Sight {
  private static final int EXACT_COUNTS = 6;

  private final Map<Long, Integer> counts = new HashMap<>();
  private final Set<Long> landmarks = new HashSet<>();
  private long layout;
  private long exact;
  private long nuances;

  /** Combines two hashes, of which the order matters. */
  public static long mix(long first, long second) {
    long hash = (first * 31 + second + 1) * 0x9E3779B97F4A7C15L;
    return hash ^ (hash >>> 29);
  }

  /** A hash that is the same in every JVM, as a constant's own is not. */
  @SuppressWarnings("EnumOrdinal") // No hash outlives its exploration.
  public static int hashOf(Enum<?> constant) {
    return constant.ordinal();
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

  /** Notes a detail that tells states apart, but may also differ from run to run. */
  public void addNuance(long hash) {
    nuances = mix(nuances, hash);
  }

  /** Equal for states that offer the same kinds of thing to do. */
  public long layout() {
    return layout;
  }

  /** Equal only for states that look exactly alike. */
  long exact() {
    return exact;
  }

  /** Equal for states that have the same features. */
  public long state() {
    return Arrays.stream(features()).sum();
  }

  /** Equal only for states in which nothing at all can be seen to differ. */
  long identity() {
    return mix(mix(exact, nuances), state());
  }

  /** Each trait with roughly how often it occurs. A state that has a new one is news. */
  long[] features() {
    long[] features = new long[counts.size() + 1];
    int next = 0;
    for (Map.Entry<Long, Integer> trait : counts.entrySet()) {
      features[next++] = mix(trait.getKey(), Wordings.roughly(trait.getValue(), EXACT_COUNTS));
    }
    features[next] = layout;
    return features;
  }
}

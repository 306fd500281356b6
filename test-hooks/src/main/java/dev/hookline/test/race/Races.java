package dev.hookline.test.race;

import java.util.Objects;

/** Reruns a test under each order in which its fake calls can complete. */
public final class Races {
  private Races() {}

  /** Runs {@code test} in every order, or in a sample if there are more than 720. */
  public static Coverage explore(Body test) {
    return explore(0, test);
  }

  /** As {@link #explore(Body)}, with the seed that picks the sample. */
  public static Coverage explore(long seed, Body test) {
    return run(new RaceSearch(new Exploration(seed)), test);
  }

  /** Runs {@code test} once, in an order that a failure has reported, such as {@code "2, 1"}. */
  public static void replay(String order, Body test) {
    run(new RaceSearch(new FixedOrder(order)), test);
  }

  private static Coverage run(RaceSearch search, Body test) {
    Objects.requireNonNull(test, "The test is null.");
    while (true) {
      Race race = search.begin();
      Throwable failure = null;
      try {
        race.owner.own(
            () -> {
              test.run(race);
              return race;
            });
      } catch (Throwable thrown) {
        failure = thrown;
      }
      Coverage coverage = search.end(race, failure);
      if (coverage != null) {
        return coverage;
      }
    }
  }

  /** One run of a test. It opens its own harnesses, and must do the same given the same order. */
  @FunctionalInterface
  public interface Body {
    /** Runs the test with the fake calls of {@code race}. */
    void run(Race race) throws Exception;
  }
}

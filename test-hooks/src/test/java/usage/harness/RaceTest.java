package usage.harness;

import static dev.hookline.Hooks.deps;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.harness.Fixtures.useCleanup;

import dev.hookline.test.race.Coverage;
import dev.hookline.test.race.Race;
import dev.hookline.test.race.Races;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class RaceTest {
  private static Races.Body searching(
      BiFunction<String, Function<String, CompletableFuture<String>>, String> useSearch) {
    return race -> {
      Function<String, CompletableFuture<String>> api =
          query -> race.call("search " + query, "results for " + query);
      var hook = renderHook("a", query -> useSearch.apply(query, api));
      hook.rerender("ab");
      hook.rerender("abc");
      race.completeAll();
      assertThat(hook.current()).isEqualTo("results for abc");
    };
  }

  private static List<Integer> completionsOf(int calls, Race race) {
    List<Integer> order = new ArrayList<>();
    for (int i = 1; i <= calls; i++) {
      race.call("call", i).thenAccept(order::add);
    }
    race.completeAll();
    return order;
  }

  @Test
  void aHandRolledSearchIsCaughtAndItsOrderCanBeReplayed() {
    Races.Body test = searching(Fixtures::useHandRolledSearch);
    assertThatThrownBy(() -> Races.explore(test))
        .hasMessageContaining("in the order [\"search a\", \"search abc\", \"search ab\"]")
        .hasMessageContaining("Races.replay(\"1, 3, 2\", ...)");
    assertThatThrownBy(() -> Races.replay("1, 3, 2", test))
        .hasMessageContaining("but was: \"results for ab\"");
    Races.replay("2, 1, 3", test);
  }

  @Test
  void theSameSearchOnUseFuturePassesInEveryOrder() {
    Races.Body test =
        searching((query, api) -> useFuture(deps(query), abort -> api.apply(query)).orElse(""));
    assertThat(Races.explore(test)).isEqualTo(new Coverage(6, true));
  }

  @Test
  void sixCallsRunInAllOfTheir720Orders() {
    Set<List<Integer>> seen = new HashSet<>();
    assertThat(Races.explore(race -> seen.add(completionsOf(6, race))))
        .isEqualTo(new Coverage(720, true));
    assertThat(seen).hasSize(720);
  }

  @Test
  void moreOrdersAreSampledByTheSeed() {
    assertThat(sample(1))
        .isEqualTo(sample(1))
        .isNotEqualTo(sample(2))
        .anyMatch(order -> order.get(0) == 8);
  }

  private static List<List<Integer>> sample(long seed) {
    List<List<Integer>> seen = new ArrayList<>();
    assertThat(Races.explore(seed, race -> seen.add(completionsOf(8, race))).exhaustive())
        .isFalse();
    return seen;
  }

  @Test
  void callsThatARenderMakesOnTheWayJoinTheRace() {
    Coverage coverage =
        Races.explore(
            race -> {
              race.failingCall("audit", new IOException("offline"));
              var hook =
                  renderHook(
                      () -> {
                        String user = useFutureValue(deps(), abort -> race.call("user", "Ada"));
                        return useFutureValue(deps(user), abort -> race.call("posts", user + "'s"));
                      });
              race.completeAll();
              assertThat(hook.current()).isEqualTo("Ada's");
            });
    assertThat(coverage).isEqualTo(new Coverage(3, true));
  }

  @Test
  void eachRunsHarnessesAreClosedAndTheirErrorsCount() {
    IOException leak = new IOException("leak");
    assertThatThrownBy(
            () ->
                Races.explore(
                    race -> {
                      renderHook(
                          () ->
                              useCleanup(
                                  () -> {
                                    throw leak;
                                  }));
                      completionsOf(1, race);
                    }))
        .hasCause(leak);
  }

  @Test
  void aTestWithNoRaceOrOneThatDoesNotRepeatIsRefused() {
    assertThatThrownBy(() -> Races.explore(race -> race.call("idle", 1)))
        .hasMessageStartingWith("No call completed");
    AtomicInteger calls = new AtomicInteger(2);
    assertThatThrownBy(() -> Races.explore(race -> completionsOf(calls.getAndIncrement(), race)))
        .hasMessageStartingWith("The test made other calls");
  }

  @Test
  void anOrderThatDoesNotFitIsRefused() {
    Races.Body test = race -> completionsOf(2, race);
    assertThatThrownBy(() -> Races.replay("two", test)).hasMessageContaining("call numbers");
    assertThatThrownBy(() -> Races.replay("3", test)).hasMessageStartingWith("Call 3 is next");
    assertThatThrownBy(() -> Races.replay("2, 1, 3", test))
        .hasMessageContaining("before calls [3]");
  }
}

package docs;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.async.TimerHooks.useDebouncedValue;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.Context;
import dev.hookline.async.Promise;
import dev.hookline.test.Phase;
import dev.hookline.test.Setup;
import dev.hookline.test.race.Coverage;
import dev.hookline.test.race.Races;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TestingHooksTest {
  static final Context<String> THEME = createContext("light");
  static final Setup DARK = setup().provide(THEME, "dark").strict();

  @Test
  void readsTheTheme() {
    try (var hook = DARK.renderHook(() -> useContext(THEME))) {
      assertEquals("dark", hook.current());
    }
  }

  static int useCounter(int start, List<String> bus) {
    useInsertionEffect(() -> bus.add("insertion"));
    useLayoutEffect(() -> bus.add("layout"));
    useEffect(() -> bus.add("passive"));
    return useState(start).get();
  }

  static String useSearch(String query, Function<String, CompletableFuture<String>> search) {
    Promise<String> results = useFuture(deps(query), abort -> search.apply(query));
    return results.orElse("");
  }

  @Test
  void manualModeRunsOnePhaseAtATime() {
    List<String> bus = new ArrayList<>();
    try (var hook = setup().manual().renderHook(() -> useCounter(0, bus))) {
      assertEquals(Phase.RENDER, hook.step()); // nothing is committed yet
      assertEquals(Phase.INSERTION, hook.step()); // current() has the value
      assertEquals(Phase.LAYOUT, hook.step());
      assertEquals(Phase.PASSIVE, hook.step());
    }
    assertThat(bus).containsExactly("insertion", "layout", "passive");
  }

  @Test
  void theLatestSearchWinsInEveryOrder() {
    Coverage coverage =
        Races.explore(
            race -> {
              var hook =
                  renderHook(
                      "a",
                      query ->
                          useSearch(
                              query, text -> race.call("search " + text, "results for " + text)));
              hook.rerender("ab");
              race.completeAll();
              assertEquals("results for ab", hook.current());
            });
    assertEquals(new Coverage(2, true), coverage);
  }

  @Test
  void twoHooksShareAClock() {
    try (var first = renderHook("a", text -> useDebouncedValue(text, ofMillis(300)));
        var second =
            setup()
                .sharingTimeWith(first)
                .renderHook("x", text -> useDebouncedValue(text, ofMillis(200)))) {
      second.rerender("xy");
      first.advance(ofMillis(200));
      assertEquals("xy", second.current());
    }
  }
}

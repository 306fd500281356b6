package docs;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.Context;
import dev.hookline.State;
import dev.hookline.async.Promise;
import dev.hookline.test.Phase;
import dev.hookline.test.Setup;
import dev.hookline.test.race.Coverage;
import dev.hookline.test.race.Races;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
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

  static String useDebounced(String text, Duration delay) {
    State<String> settled = useState(text);
    ScheduledExecutorService scheduler = useScheduler();
    useEffect(
        deps(text, delay),
        () -> {
          Future<?> timer =
              scheduler.schedule(() -> settled.set(text), delay.toMillis(), TimeUnit.MILLISECONDS);
          onCleanup(() -> timer.cancel(false));
        });
    return settled.get();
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
  void timeIsVirtual() {
    try (var hook = renderHook("a", text -> useDebounced(text, ofMillis(300)))) {
      hook.rerender("ab");
      hook.advance(ofMillis(299));
      assertEquals("a", hook.current());
      hook.advance(ofMillis(1));
      assertEquals(List.of("a", "a", "ab"), hook.history());
    }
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
    try (var first = renderHook("a", text -> useDebounced(text, ofMillis(300)));
        var second =
            setup()
                .sharingTimeWith(first)
                .renderHook("x", text -> useDebounced(text, ofMillis(200)))) {
      second.rerender("xy");
      first.advance(ofMillis(200));
      assertEquals("xy", second.current());
    }
  }
}

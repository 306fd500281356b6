package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useCallback;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useErrorBoundary;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useReducer;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static dev.hookline.Hooks.useUpdate;
import static dev.hookline.async.AsyncHooks.useAbortController;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.test.HookTests.setup;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Deps;
import dev.hookline.Hooks;
import dev.hookline.ReducerState;
import dev.hookline.Ref;
import dev.hookline.Setter;
import dev.hookline.State;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class StrictModeTest {
  private record User(int id, String name) {}

  private final List<Object> log = new ArrayList<>();

  /** Runs a hook in strict mode through three props, with time passing between them. */
  private static void exercise(Consumer<Integer> hook) {
    try (var harness =
        setup()
            .strict()
            .renderHook(
                1,
                n -> {
                  hook.accept(n);
                  return n;
                })) {
      for (int n = 2; n <= 3; n++) {
        harness.rerender(n);
        harness.advance(ofSeconds(1));
      }
    }
  }

  private static void assertFinding(String change, Consumer<Integer> hook) {
    assertThatThrownBy(() -> exercise(hook))
        .hasMessageStartingWith("Missing dependency: ")
        .hasMessageContaining("changed from " + change);
  }

  /** A state that follows the prop. */
  private static State<Integer> useFollowing(int n) {
    State<Integer> state = useState(n);
    useEffect(deps(n), () -> state.set(n));
    return state;
  }

  private static void useTicker(Deps deps, Runnable tick) {
    ScheduledExecutorService scheduler = useScheduler();
    useEffect(
        deps,
        () -> {
          Future<?> ticker = scheduler.scheduleAtFixedRate(tick, 1, 1, TimeUnit.SECONDS);
          onCleanup(() -> ticker.cancel(false));
        });
  }

  @Test
  void itRendersTwiceAndRehearsesEachNewEffect() {
    try (var hook =
        setup()
            .strict()
            .renderHook(
                0,
                n -> {
                  log.add("render");
                  useEffect(
                      () -> {
                        log.add("+" + n);
                        onCleanup(() -> log.add("-" + n));
                      });
                  return n;
                })) {
      hook.rerender(1);
      assertThat(log)
          .containsExactly("render", "render", "+0", "-0", "+0", "render", "render", "-0", "+1");
      assertThat(hook.history()).containsExactly(0, 1);
    }
  }

  @Test
  void loadersStillStartOnceAndControllersStayLive() {
    FakeApi api = new FakeApi();
    api.finish("B");
    try (var hook =
        setup()
            .strict()
            .renderHook(
                () -> {
                  useFuture(deps(), abort -> api.load("A", abort));
                  useFutureValue(deps(), abort -> api.load("B", abort));
                  return useAbortController(deps()).signal();
                })) {
      assertThat(hook.current().isAborted()).isFalse();
      assertThat(api.started).containsExactly("B", "A");
      assertThat(api.aborted).isEmpty();
    }
  }

  @Test
  void twoHooksOfOneKindThatSwapPlacesAreCaught() {
    assertThatThrownBy(() -> exercise(n -> log.add(n == 1 ? useState("a") : useState(0))))
        .hasMessageFindingMatch(
            "useState \\(hook 1\\) of the hook is called from StrictModeTest.java:\\d+, but");
  }

  @Test
  void aFindingNamesTheHookItsLineAndBothValues() {
    assertThatThrownBy(
            () ->
                exercise(
                    n -> {
                      String query = "q" + n;
                      useEffect(deps(), () -> log.add(query));
                    }))
        .hasMessageFindingMatch(
            "useEffect \\(hook 1\\) of the hook, at StrictModeTest.java:\\d+, was skipped although a value that it uses changed from \"q1\" to \"q2\"")
        .hasMessageContaining("Add that value to deps()");
  }

  @Test
  void memosCallbacksAndLoadersAreChecked() {
    assertFinding("1 to 2", n -> useMemo(deps(), () -> n * 2));
    assertFinding("1 to 2", n -> Hooks.<Runnable>useCallback(deps(), () -> log.add(n)));
    assertFinding("1 to 2", n -> useFuture(deps(), abort -> CompletableFuture.completedFuture(n)));
    assertFinding(
        "1 to 2", n -> useFutureValue(deps(), abort -> CompletableFuture.completedFuture(n)));
  }

  @Test
  void aStateCountsOnceItIsReadHoweverLate() {
    assertFinding(
        "1 to 2",
        n -> {
          State<Integer> count = useFollowing(n);
          useEffect(deps(), () -> log.add(count.get()));
        });
    assertFinding(
        "1 to 2",
        n -> {
          State<Integer> count = useFollowing(n);
          useTicker(deps(), () -> log.add(count.get()));
        });
    assertFinding(
        "1 to 2",
        n -> {
          State<Integer> count = useFollowing(n);
          useEffect(deps(), () -> onCleanup(() -> log.add(count.get())));
        });
  }

  @Test
  void valuesAreFoundInsideLambdasRecordsAndFreshObjects() {
    assertFinding("1 to 2", n -> useTicker(deps(), () -> log.add(n)));
    assertFinding(
        "\"u1\" to \"u2\"",
        n -> {
          User user = new User(0, "u" + n);
          useEffect(deps(), () -> log.add(user));
        });
    assertFinding(
        "1 to 2",
        n -> {
          int[] box = {n};
          useEffect(deps(), () -> log.add(box[0]));
        });
  }

  @Test
  void anotherObjectOfEqualContentIsAChange() {
    List<Bus> buses = List.of(new Bus(), new Bus());
    assertFinding(
        "usage.hooks.Bus@",
        n -> {
          Bus bus = buses.get(n % 2);
          useEffect(deps(), () -> onCleanup(bus.subscribe(log::add)));
        });
  }

  @Test
  void aStateThatIsOnlyWrittenIsNoFindingThoughOthersReadIt() {
    List<State<Integer>> states = new ArrayList<>();
    exercise(
        n -> {
          State<Integer> count = useState(0);
          ReducerState<Integer, Integer> sum = useReducer(0, Integer::sum);
          states.add(count);
          states.forEach(State::get);
          useEffect(deps(count), () -> log.add(count.get()));
          useTicker(
              deps(),
              () -> {
                count.update(old -> old + 1);
                sum.dispatch(1);
              });
        });
    assertThat(log).containsExactly(0, 0, 1, 2);
  }

  @Test
  void refsSettersAndFreshButEqualThingsAreNoFinding() {
    exercise(
        n -> {
          Ref<Integer> latest = useRef(n);
          latest.set(n);
          Setter<Integer> setter = useFollowing(n).setter();
          Runnable rerender = useUpdate();
          AtomicInteger scratch = new AtomicInteger();
          List<String> constant = List.of("a");
          Runnable helper =
              () -> log.add(List.of(latest.get(), setter, rerender, scratch, constant));
          useEffect(deps(), helper::run);
          useErrorBoundary(error -> log.add(n));
        });
    assertThat(log).hasSize(2);
  }

  @Test
  void aListedPartOfAnObjectIsNoFinding() {
    exercise(
        n -> {
          User user = new User(7, "u" + n);
          useEffect(deps(user.id()), () -> log.add(user.id()));
        });
    assertThat(log).containsExactly(7, 7);
  }

  @Test
  void aListedCallbackKeepsItsIdentityAndIsNoFinding() {
    exercise(
        n -> {
          State<Integer> half = useFollowing(n / 2);
          Supplier<Integer> read = useCallback(deps(half), () -> half.get());
          Ref<Object> rendered = useRef(read);
          rendered.set(read);
          useEffect(deps(read), () -> log.add(read.get() + " " + read.equals(rendered.get())));
        });
    assertThat(log).containsExactly("0 true", "0 true", "1 true");
  }

  @Test
  void theManualsHooksAreNoFinding() {
    Bus bus = new Bus();
    exercise(
        n -> {
          log.add(
              SampleHooks.useCounter(0, bus).doubled()
                  + SampleHooks.useDebounced(n, ofMillis(300)));
          useEffect(deps(n), () -> bus.send(n));
        });
    assertThat(log).endsWith(9);
  }
}

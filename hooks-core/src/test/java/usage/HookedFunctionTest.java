package usage;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.runHookOn;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.function.Interceptor.useInterceptor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.function.FreeHooks;
import dev.hookline.function.HookState;
import dev.hookline.function.HookStates;
import dev.hookline.function.Hooked;
import dev.hookline.function.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HookedFunctionTest {
  private final List<Object> log = new ArrayList<>();

  private State<Integer> useLogged(Object name) {
    useEffect(
        deps(name),
        () -> {
          log.add("+" + name);
          onCleanup(() -> log.add("-" + name));
        });
    return useState(0);
  }

  @Test
  void aWrapperKeepsStateRunsEffectsBeforeReturningAndOnlyTellsOfChanges() {
    Hooked<String, State<Integer>> counter = Hooked.of(() -> log.add("changed"), this::useLogged);
    State<Integer> first = counter.apply("a");
    assertThat(log).containsExactly("+a");
    first.set(0);
    first.set(1);
    first.update(n -> n + 1);
    assertThat(counter.apply("b").get()).isEqualTo(2);
    counter.close();
    assertThat(counter.apply("c").get()).isZero();
    assertThat(log).containsExactly("+a", "changed", "changed", "-a", "+b", "-b", "+c");
  }

  @Test
  void aListenerMayCallTheFunctionAgain() {
    AtomicReference<Hooked<Integer, Integer>> self = new AtomicReference<>();
    self.set(
        Hooked.of(
            () -> log.add(self.get().apply(2)),
            limit -> {
              State<Integer> count = useState(0);
              useEffect(() -> count.set(Math.min(limit, count.get() + 1)));
              return count.get();
            }));
    assertThat(self.get().apply(2)).isZero();
    assertThat(log).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void keysHoldStatesApartWhicheverLambdaIsPassed() {
    try (HookStates<String> states = new HookStates<>(key -> log.add("changed " + key))) {
      states.call("a", () -> useLogged("a")).set(5);
      assertThat(states.call("b", () -> useLogged("b")).get()).isZero();
      assertThat(states.call("a", () -> useLogged("a")).get()).isEqualTo(5);
      states.close("a");
    }
    assertThat(log).containsExactly("+a", "changed a", "+b", "-a", "-b");
  }

  @Test
  void anErrorCleansUpAndTheNextCallStartsAfresh() {
    Hooked<Integer, Integer> divide = Hooked.of(n -> useLogged("x").get() + 6 / n);
    divide.apply(1);
    assertThatThrownBy(() -> divide.apply(0)).isInstanceOf(ArithmeticException.class);
    assertThat(divide.apply(2)).isEqualTo(3);
    assertThat(log).containsExactly("+x", "-x", "+x");
  }

  @Test
  void recursionAndASuspendedFirstCallAreClearErrors() {
    HookState state = new HookState(() -> log.add("loaded"));
    assertThatThrownBy(() -> state.call(() -> state.call(() -> 1)))
        .hasMessageContaining("from inside itself");
    CompletableFuture<String> load = new CompletableFuture<>();
    Supplier<String> function = () -> useFutureValue(deps(), abort -> load);
    assertThatThrownBy(() -> state.call(function)).hasMessageContaining("suspended");
    load.complete("here");
    assertThat(log).containsExactly("loaded");
    assertThat(state.call(function)).isEqualTo("here");
  }

  @Test
  void callsFromSeveralThreadsTakeTurns() {
    Hooked<Integer, Integer> counting =
        Hooked.of(
            unused -> {
              Ref<Integer> calls = useRef(0);
              calls.set(calls.get() + 1);
              return calls.get();
            });
    assertThat(IntStream.range(0, 5_000).parallel().map(counting::apply).distinct().count())
        .isEqualTo(5_000);
  }

  private final class Diary extends Primitive {
    @Override
    protected void beforeRun() {
      log.add("before");
    }

    @Override
    protected void afterRun() {
      log.add("after");
    }

    @Override
    protected void onLoad() {
      log.add("load");
      requestUpdate();
    }

    @Override
    protected void onUpdate() {
      log.add("update");
    }

    @Override
    protected void onUnload() {
      log.add("clean");
    }
  }

  @Test
  void aPrimitiveKeepsItsInstanceAndHearsEveryStep() {
    List<Diary> instances = new ArrayList<>();
    runHookOn(
            Runnable::run,
            () -> instances.add(Primitive.use("useDiary", Diary::new)) && log.add("run"))
        .close();
    assertThat(log)
        .containsExactly("run", "after", "load", "before", "run", "after", "update", "clean");
    assertThat(instances).hasSize(2).containsOnly(instances.get(0));
  }

  @Test
  void interceptorsWrapAHookInTheirOwnRootOnly() {
    Supplier<String> plain = () -> useState("s").get() + useMemo(deps(), () -> "m");
    var wrapped =
        runHookOn(
            Runnable::run,
            () -> {
              useInterceptor(
                  "useState", call -> call.with(0, call.arguments().get(0) + "1").proceed());
              useInterceptor(
                  "useState", call -> call.with(0, call.arguments().get(0) + "2").proceed());
              useInterceptor("useMemo", call -> useMemo(deps(), () -> "<") + call.proceed());
              useInterceptor("useEffect", call -> null);
              useEffect(() -> log.add("skipped"));
              return plain.get() + runHookOn(Runnable::run, plain).current();
            });
    assertThat(wrapped.current()).isEqualTo("s21<msm");
    assertThat(log).isEmpty();
  }

  @Test
  void freeHooksWorkInAnyOrder() {
    FreeHooks.StateHook<Integer> count = FreeHooks.stateHook(() -> log.add("count"));
    FreeHooks.ReducerHook<Integer, Integer> sum = FreeHooks.reducerHook(() -> log.add("sum"));
    FreeHooks.MemoHook<Integer> memo = FreeHooks.memoHook();
    FreeHooks.CallbackHook<Supplier<Integer>> callback = FreeHooks.callbackHook();
    try (FreeHooks.EffectHook effect = FreeHooks.effectHook()) {
      for (int i = 0; i < 4; i++) {
        int round = i;
        if (i % 2 == 0) {
          count.use(0).update(n -> n + 1);
          effect.use(deps(i / 4), () -> onCleanup(() -> log.add("clean")));
        } else {
          sum.use(0, Integer::sum)
              .dispatch(
                  memo.use(deps(), () -> round * 5) + callback.use(deps(), () -> round).get());
        }
      }
    }
    assertThat(List.of(count.use(0).get(), sum.use(0, Integer::sum).get())).containsExactly(2, 12);
    assertThat(log).containsExactly("count", "sum", "count", "sum", "clean");
  }

  @Test
  void aSelectorAsksForAnUpdateOnlyWhenItsPartChanges() {
    List<Runnable> listeners = new ArrayList<>();
    AtomicInteger store = new AtomicInteger();
    try (FreeHooks.SelectorHook<Integer> tens =
        FreeHooks.selectorHook(
            listener -> {
              listeners.add(listener);
              return () -> listeners.remove(listener);
            },
            () -> log.add(store.get()))) {
      assertThat(tens.use(() -> store.get() / 10)).isZero();
      for (int value : List.of(5, 15)) {
        store.set(value);
        listeners.forEach(Runnable::run);
      }
      assertThat(tens.use(() -> store.get() / 10)).isEqualTo(1);
    }
    assertThat(log).containsExactly(15);
    assertThat(listeners).isEmpty();
  }
}

package usage.harness;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static java.time.Duration.ofMillis;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.hooks.SampleHooks.useDebounced;

import dev.hookline.State;
import dev.hookline.test.Setup;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class AwaitTest {
  private static final Setup IMPATIENT = setup().timeout(Duration.ZERO);

  private final CompletableFuture<String> reply = new CompletableFuture<>();

  @Test
  void awaitWakesOnAnUpdateFromAnotherThreadAndDoesNotPoll() {
    try (var hook = renderHook(() -> useState("old"))) {
      List<String> probed = new ArrayList<>();
      State<String> found =
          hook.await(
              state -> {
                probed.add(state.get());
                CompletableFuture.runAsync(() -> state.set("new"));
                return state.get().equals("new");
              });
      assertThat(found.get()).isEqualTo("new");
      assertThat(probed).containsExactly("old", "new");
    }
  }

  @Test
  void awaitWakesOnATimerThatAnotherThreadSetsWithNoDelay() {
    record Tools(State<Integer> count, ScheduledExecutorService scheduler) {}
    try (var hook = renderHook(() -> new Tools(useState(0), useScheduler()))) {
      Tools tools = hook.current();
      CompletableFuture.runAsync(
          () -> tools.scheduler().schedule(() -> tools.count().set(1), 0, MILLISECONDS));
      assertThat(hook.await(it -> it.count().get() > 0).count().get()).isEqualTo(1);
    }
  }

  @Test
  void awaitLeavesVirtualTimeAloneAndFailsWithValuesWhatIsPendingAndTheTrace() {
    try (var hook =
        IMPATIENT.renderHook(
            "a",
            text ->
                useDebounced(text, ofMillis(300)) + useFuture(deps(7), it -> reply).orElse(""))) {
      hook.rerender("b");
      assertThatThrownBy(() -> hook.await("b"::equals))
          .hasMessageStartingWith("No value passed. The last are [\"a\", \"a\"].\nWaited 0 ms.")
          .hasMessageContaining("of the hook is loading, for deps(7)")
          .hasMessageContaining("1 timer is pending, due in 300 ms")
          .hasMessageContaining("the hook rendered: props changed from \"a\" to \"b\"");
    }
  }

  @Test
  void aSuspendedHookSaysWhatItWaitsForAndCanBeAwaited() {
    try (var hook = renderHook(() -> useFutureValue(deps(7), abort -> reply))) {
      assertThat(hook.isSuspended()).isTrue();
      assertThatThrownBy(hook::current)
          .hasMessageContaining("its first render is suspended")
          .hasMessageContaining("useFutureValue (hook 1) of the hook is loading");
      reply.completeAsync(() -> "Ada");
      assertThat(hook.await(name -> !name.isEmpty())).isEqualTo("Ada");
      assertThat(hook.isSuspended()).isFalse();
    }
  }

  @Test
  void awaitCanReturnNull() {
    try (var hook = renderHook(() -> (String) null)) {
      assertThat(hook.await(value -> value == null)).isNull();
    }
  }

  @Test
  void awaitThrowsAnErrorThatArrivesWhileItWaits() {
    IOException offline = new IOException("offline");
    try (var hook = renderHook(() -> useFutureValue(deps(), abort -> reply))) {
      CompletableFuture.runAsync(() -> reply.completeExceptionally(offline));
      assertThatThrownBy(() -> hook.await(name -> true)).isSameAs(offline);
      assertThatThrownBy(hook::current).hasMessageContaining("unmounted before its first commit");
    }
  }
}

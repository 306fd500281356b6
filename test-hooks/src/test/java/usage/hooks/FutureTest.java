package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useAbortController;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.test.HookTests.renderHook;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.State;
import dev.hookline.async.AbortSignal;
import dev.hookline.async.Loader;
import dev.hookline.async.Promise;
import dev.hookline.async.Promise.Aborted;
import dev.hookline.async.Promise.Fulfilled;
import dev.hookline.async.Promise.Idle;
import dev.hookline.async.Promise.Pending;
import dev.hookline.async.Promise.Rejected;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("FutureReturnValueIgnored")
class FutureTest {
  private static final Promise<String> PENDING = new Pending<>(Optional.empty());

  private final FakeApi api = new FakeApi();

  private Promise<String> useUser(String id) {
    return useFuture(deps(id), abort -> api.load(id, abort));
  }

  @Test
  void theFirstRenderAfterAChangeIsPendingWithThePreviousValue() {
    try (var hook = renderHook("A", this::useUser)) {
      api.finish("A");
      assertThat(hook.current()).isEqualTo(new Fulfilled<>("user A"));
      hook.rerender("B");
      assertThat(hook.history())
          .containsExactly(
              PENDING, new Fulfilled<>("user A"), new Pending<>(Optional.of("user A")));
      assertThat(hook.current().orElse("nobody")).isEqualTo("user A");
    }
    assertThat(api.aborted).containsExactly("A", "B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A B", "B A"})
  void aSupersededLoadIsAbortedAndNeverShows(String order) {
    try (var hook = renderHook("A", this::useUser)) {
      hook.rerender("B");
      assertThat(api.aborted).containsExactly("A");
      assertThat(api.future("A")).isNotDone();
      api.finish(order.substring(0, 1));
      hook.current();
      api.finish(order.substring(2));
      assertThat(hook.history()).containsExactly(PENDING, PENDING, new Fulfilled<>("user B"));
    }
  }

  @Test
  void aResultInTheSameBatchAsTheChangeNeverShowsEither() {
    try (var hook = renderHook("A", this::useUser)) {
      api.finish("A");
      hook.rerender("B");
      assertThat(hook.current()).isEqualTo(PENDING);
    }
  }

  @Test
  void theSwitchHoldsItIdleAndAbortsWhatRuns() {
    try (var hook = renderHook(false, on -> useFuture(deps(), on, abort -> api.load("A", abort)))) {
      assertThat(api.started).isEmpty();
      hook.rerender(true);
      hook.rerender(false);
      api.finish("A");
      assertThat(hook.history()).containsExactly(new Idle<>(), PENDING, new Idle<>());
      assertThat(api.aborted).containsExactly("A");
    }
  }

  @Test
  void failuresArriveUnwrapped() {
    IOException down = new IOException("down");
    assertThat(
            outcome(
                abort -> {
                  throw down;
                }))
        .isEqualTo(new Rejected<>(down));
    assertThat(
            outcome(abort -> CompletableFuture.<String>failedFuture(down).thenApply(String::trim)))
        .isEqualTo(new Rejected<>(down));
    assertThat(outcome(abort -> null).toString()).contains("returned null");
    api.future("A").cancel(false);
    assertThat(outcome(abort -> api.future("A").thenApply(String::trim)))
        .isInstanceOf(Aborted.class);
  }

  private static Promise<String> outcome(Loader<String> loader) {
    try (var hook = renderHook(() -> useFuture(deps(), loader))) {
      return hook.current();
    }
  }

  @Test
  void anEffectAwaitsAFutureAndThenADelayAndOneAdvanceFinishesIt() {
    try (var hook =
        renderHook(
            () -> {
              State<String> result = useState("waiting");
              ScheduledExecutorService scheduler = useScheduler();
              useEffect(
                  deps(),
                  () ->
                      api.future("A")
                          .thenAcceptAsync(
                              user ->
                                  scheduler.schedule(() -> result.set(user), 5, TimeUnit.SECONDS),
                              scheduler));
              return result.get();
            })) {
      api.finish("A");
      hook.advance(ofSeconds(5));
      assertThat(hook.current()).isEqualTo("user A");
    }
  }

  @Test
  void aControllerFiresOnAChangeAndAtUnmount() {
    var hook = renderHook(0, n -> useAbortController(deps(n / 2)).signal());
    AbortSignal first = hook.current();
    first.onAbort(() -> api.aborted.add("removed")).close();
    hook.rerender(1);
    assertThat(first.isAborted()).isFalse();
    hook.rerender(2);
    AbortSignal second = hook.current();
    assertThatThrownBy(first::throwIfAborted).hasMessage("Its deps changed.");
    assertThat(second.isAborted()).isFalse();
    hook.close();
    second.onAbort(() -> api.aborted.add("late"));
    assertThat(second.reason()).hasMessage("It was unmounted.");
    assertThat(api.aborted).containsExactly("late");
  }
}

package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.async.ActionHooks.useActionState;
import static dev.hookline.async.ActionHooks.useOptimistic;
import static dev.hookline.async.ActionHooks.useReload;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.async.Action;
import dev.hookline.async.ActionState;
import dev.hookline.async.Optimistic;
import dev.hookline.async.Promise;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ActionHooksTest {
  private final Map<String, CompletableFuture<Integer>> calls = new LinkedHashMap<>();

  private CompletableFuture<Integer> call(String input) {
    return calls.computeIfAbsent(input, any -> new CompletableFuture<>());
  }

  @Test
  void anActionIsPendingAndThenHasItsResultOrItsError() {
    try (var hook = setup().strict().renderHook(() -> useActionState(this::call))) {
      assertThat(hook.current().isPending()).isFalse();
      hook.current().run("a");
      assertThat(hook.current().isPending()).isTrue();
      call("a").complete(1);
      assertThat(hook.current()).hasToString("ActionState(pending=false, result=1, error=null)");

      var refused = new IllegalStateException("refused");
      CompletionStage<Integer> outcome = hook.current().run("b");
      call("b").completeExceptionally(refused);
      assertThat(hook.current().error()).isSameAs(refused);
      assertThat(hook.current().result()).isEqualTo(1);
      assertThat(outcome).isCompletedExceptionally();

      hook.current().run("c");
      assertThat(hook.current().error()).isNull();
    }
  }

  @Test
  void runsGoOneAfterTheOtherEvenPastAFailure() {
    try (var hook = renderHook(() -> useActionState(this::call))) {
      hook.current().run("a");
      hook.current().run("b");
      assertThat(hook.current().isPending()).isTrue();
      assertThat(calls).containsOnlyKeys("a");

      call("a").completeExceptionally(new IllegalStateException());
      assertThat(hook.current().isPending()).isTrue();
      call("b").complete(2);
      assertThat(hook.current()).hasToString("ActionState(pending=false, result=2, error=null)");
    }
  }

  @Test
  void aThrowAndAMissingFutureAreFailures() {
    Action<String, Integer> parse =
        text -> text.isEmpty() ? null : completedFuture(Integer.valueOf(text));
    try (var hook = renderHook(() -> useActionState(parse))) {
      hook.current().run("x");
      assertThat(hook.current().error()).isInstanceOf(NumberFormatException.class);
      hook.current().run("");
      assertThat(hook.current().error()).hasMessageContaining("returned null");
    }
  }

  @Test
  void anActionRunsAlthoughItsHookIsUnmountedAtOnce() {
    try (var hook = renderHook(() -> useActionState(this::call))) {
      hook.current().run("a");
    }
    assertThat(calls).containsOnlyKeys("a");
  }

  @Test
  void theLatestActionRuns() {
    try (var hook =
        renderHook(1, step -> useActionState((Integer n) -> completedFuture(n + step)))) {
      ActionState<Integer, Integer> first = hook.current();
      hook.rerender(10);
      first.run(5);
      assertThat(hook.current().result()).isEqualTo(15);
    }
  }

  @Test
  void optimisticChangesStandOnTheLatestValueUntilTheirOwnWorkIsOver() {
    UnaryOperator<Integer> plusOne = n -> n + 1;
    try (var hook = renderHook(10, (Integer real) -> useOptimistic(real))) {
      hook.current().showUntil(call("a"), plusOne);
      hook.current().showUntil(call("b"), plusOne);
      assertThat(hook.current().get()).isEqualTo(12);
      hook.rerender(20);
      assertThat(hook.current().get()).isEqualTo(22);
      call("b").completeExceptionally(new IllegalStateException());
      assertThat(hook.current().get()).isEqualTo(21);
      call("a").complete(0);
      assertThat(hook.current().get()).isEqualTo(20);
    }
  }

  @Test
  void noRenderShowsAnActionsResultTogetherWithItsOptimisticChange() {
    List<Integer> shown = new ArrayList<>();
    try (var hook =
        renderHook(
            () -> {
              ActionState<String, Integer> like = useActionState(this::call);
              Optimistic<Integer> likes =
                  useOptimistic(Objects.requireNonNullElse(like.result(), 0));
              shown.add(likes.get());
              return (Runnable) () -> likes.showUntil(like.run("a"), n -> n + 1);
            })) {
      hook.current().run();
      hook.runUntilIdle();
      call("a").complete(1);
      hook.runUntilIdle();
      assertThat(shown).containsExactly(0, 1, 1);
    }
  }

  @Test
  void reloadLoadsAgainAndOtherRendersDoNot() {
    record Loaded(Promise<Integer> count, Runnable reload) {}
    var loads = new AtomicInteger();
    try (var hook =
        renderHook(
            "any",
            props -> {
              Runnable reload = useReload();
              return new Loaded(
                  useFuture(deps(reload), abort -> completedFuture(loads.incrementAndGet())),
                  reload);
            })) {
      Runnable first = hook.current().reload();
      hook.rerender("other");
      assertThat(hook.current().count().orElse(0)).isEqualTo(1);
      first.run();
      assertThat(hook.current().count().orElse(0)).isEqualTo(2);
      first.run();
      assertThat(hook.current().count().orElse(0)).isEqualTo(3);
    }
  }
}

package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useErrorBoundary;
import static dev.hookline.Hooks.useState;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.ErrorBoundary;
import dev.hookline.State;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ErrorTest {
  private final RuntimeException boom = new IllegalArgumentException("boom");

  private void fail() {
    throw boom;
  }

  @Test
  void withNoBoundaryEveryCleanupRunsAndLaterErrorsAreSuppressedUnderTheFirst() {
    List<String> log = new ArrayList<>();
    IOException later = new IOException("later");
    var hook =
        renderHook(
            false,
            broken -> {
              useEffect(
                  deps(),
                  () ->
                      onCleanup(
                          () -> {
                            throw later;
                          }));
              useEffect(deps(), () -> onCleanup(() -> log.add("cleaned")));
              if (broken) {
                fail();
              }
              return 0;
            });
    assertThatThrownBy(() -> hook.rerender(true)).isSameAs(boom).hasSuppressedException(later);
    hook.close();
    assertThat(log).containsExactly("cleaned");
  }

  @Test
  void anErrorThatNoCallSawIsThrownByClose() {
    var hook = renderHook(() -> useState(0));
    hook.current().update(n -> 1 / n);
    assertThatThrownBy(hook::close).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aBoundaryCatchesAnUpdaterAndKeepsTheUpdatesAroundIt() {
    record Guarded(ErrorBoundary boundary, State<Integer> count) {}
    try (var hook = renderHook(() -> new Guarded(useErrorBoundary(), useState(0)))) {
      State<Integer> count = hook.current().count();
      count.update(n -> n + 1);
      count.update(
          n -> {
            throw boom;
          });
      count.update(n -> n + 1);
      assertThat(hook.current().boundary().error()).isSameAs(boom);
      assertThat(hook.current().count().get()).isEqualTo(2);
      hook.current().boundary().reset();
      assertThat(hook.current().boundary().error()).isNull();
    }
  }

  @Test
  void aBoundaryTellsItsCallbackOfAnEffectsErrorOnce() {
    List<Throwable> told = new ArrayList<>();
    try (var hook =
        renderHook(
            0,
            n -> {
              useEffect(deps(), this::fail);
              return useErrorBoundary(told::add).error();
            })) {
      hook.rerender(1);
      assertThat(hook.history()).containsExactly(null, boom, boom);
      assertThat(told).containsExactly(boom);
    }
  }

  @Test
  void aBoundaryWhoseOwnAnswerThrowsPassesTheErrorOn() {
    assertThatThrownBy(
            () ->
                renderHook(
                    () -> {
                      if (useErrorBoundary().error() == null) {
                        fail();
                      }
                      throw new IllegalStateException("fallback");
                    }))
        .hasMessage("fallback")
        .hasSuppressedException(boom);
  }
}

package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.runHookOn;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.async.AsyncHooks.useRoot;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SuspensionTest {
  private final FakeApi api = new FakeApi();
  private final List<String> effects = new ArrayList<>();

  private String useUser(String id) {
    useEffect(() -> effects.add(id));
    return useFutureValue(deps(id), abort -> api.load(id, abort));
  }

  @Test
  void anInlineLoaderStartsOnceForEachKeyAndTwoInARowBothResolve() {
    try (var hook = renderHook(0, retry -> useUser("A") + ", " + useUser("B"))) {
      hook.rerender(1);
      api.finish("A");
      hook.rerender(2);
      hook.rerender(3);
      assertThat(effects).isEmpty();
      api.finish("B");
      assertThat(hook.history()).containsExactly("user A, user B");
      assertThat(api.started).containsExactly("A", "B");
    }
  }

  @Test
  void aSuspendedRenderKeepsItsOutputAndAbortsWhatItReplaces() {
    api.finish("A");
    try (var hook = renderHook("A", this::useUser)) {
      hook.rerender("B");
      hook.rerender("C");
      assertThat(hook.current()).isEqualTo("user A");
      assertThat(api.aborted).containsExactly("A", "B");
      api.finish("B");
      api.finish("C");
      assertThat(hook.history()).containsExactly("user A", "user C");
      assertThat(effects).containsExactly("A", "C");
    }
  }

  @Test
  void aLoadThatNeverCommittedIsAbortedAtUnmount() {
    renderHook("A", this::useUser).close();
    assertThat(api.aborted).containsExactly("A");
  }

  @Test
  void noCatchCanSwallowASuspension() {
    try (var hook =
        renderHook(
            () -> {
              try {
                return useUser("A");
              } catch (Throwable swallowed) {
                return "swallowed";
              }
            })) {
      assertThat(hook.history()).isEmpty();
      api.finish("A");
      assertThat(hook.history()).containsExactly("user A");
    }
  }

  @Test
  void aRejectionIsThrownIntoTheRender() {
    var hook = renderHook("A", this::useUser);
    api.future("A").completeExceptionally(new IOException("down"));
    assertThatThrownBy(hook::current).isInstanceOf(IOException.class);
  }

  @Test
  void oneRootFollowsTheValueSuspensionAndFailureOfAnother() {
    var source = runHookOn(Runnable::run, "A", this::useUser);
    var follower = runHookOn(Runnable::run, () -> "hello " + useRoot(source));
    assertThat(follower.isSuspended()).isTrue();
    CompletableFuture<String> settled = follower.settled();
    api.finish("A");
    assertThat(settled).isCompletedWithValue("hello user A");
    source.setProps("B");
    assertThat(follower.isSuspended()).isTrue();
    follower.onEnd(error -> effects.add(error.getMessage()));
    api.future("B").completeExceptionally(new IOException("down"));
    assertThat(effects).containsExactly("A", "down");
  }
}

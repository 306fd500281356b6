package usage.harness;

import static dev.hookline.Hooks.*;
import static dev.hookline.async.AsyncHooks.*;
import static dev.hookline.test.HookTests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookline.async.Promise;
import dev.hookline.test.assertj.HookAssertions;
import dev.hookline.test.assertj.PromiseAssert;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LoadFailuresTest {
  @SuppressWarnings("ArrayRecordComponent") // That is the mistake which the failure has to name.
  private record Query(String text, int[] pages) {}

  private final List<CompletableFuture<String>> loads = new ArrayList<>();

  @Test
  void eachPromiseAssertionKeepsTheRejectionAsItsCause() {
    IOException error = new IOException("offline");
    List<Consumer<PromiseAssert<String>>> assertions =
        List.of(
            PromiseAssert::isIdle,
            PromiseAssert::isPending,
            PromiseAssert::isFulfilled,
            PromiseAssert::isAborted,
            it -> it.isFulfilledWith("a"),
            it -> it.isRejectedWith(IllegalStateException.class));
    for (var assertion : assertions) {
      assertThatThrownBy(
              () ->
                  assertion.accept(HookAssertions.assertThat(new Promise.Rejected<String>(error))))
          .cause()
          .isSameAs(error);
    }
    CancellationException reason = new CancellationException();
    assertThatThrownBy(() -> HookAssertions.assertThat(new Promise.Aborted<>(reason)).isFulfilled())
        .cause()
        .isSameAs(reason);
  }

  @Test
  void aLoadThatNeverEndsNamesTheDependencyAndWhyItIsNeverEqual() {
    AtomicInteger clock = new AtomicInteger();
    assertThat(stuckOn(Object::new))
        .contains(
            "Its deps keep changing: dependency 2 is a new Object, which has no equals of its own.");
    assertThat(stuckOn(() -> new int[] {1})).contains("dependency 2 is a new array");
    assertThat(stuckOn(() -> (Runnable) clock::get)).contains("dependency 2 is a new lambda");
    assertThat(stuckOn(() -> List.of(new Query("a", new int[0]))))
        .contains("dependency 2 holds a new array");
    assertThat(stuckOn(clock::incrementAndGet))
        .contains("dependency 2 went from 1 to 2 in the render that would have shown the result.");
  }

  @Test
  void aRealChangeIsNotBlamed() {
    try (var hook =
        setup()
            .timeout(Duration.ZERO)
            .renderHook("a", text -> useFuture(deps(text), signal -> load()))) {
      hook.rerender("ab");
      hook.rerender("abc");
      assertThatThrownBy(() -> hook.await(promise -> !promise.isPending()))
          .hasMessageContaining("is loading, for deps(abc).\n");
    }
  }

  @Test
  void aLoopNamesItToo() {
    String why = " starts again each time. Its deps keep changing: dependency 1 is a new Object";
    assertThatThrownBy(
            () ->
                renderHook(
                    () ->
                        useFuture(
                            deps(new Object()), signal -> CompletableFuture.completedFuture(1))))
        .hasMessageContaining("useFuture (hook 1) of the hook" + why);
    assertThatThrownBy(
            () ->
                renderHook(
                    () -> {
                      var count = useState(0);
                      useEffect(deps(new Object()), () -> count.update(old -> old + 1));
                      return count;
                    }))
        .hasMessageContaining("useEffect (hook 2) of the hook" + why);
  }

  private String stuckOn(Supplier<Object> dependency) {
    try (var hook =
        renderHook(() -> useFutureValue(deps("id", dependency.get()), signal -> load()))) {
      loads.get(loads.size() - 1).complete("done");
      return catchThrowable(hook::current).getMessage();
    }
  }

  private CompletableFuture<String> load() {
    loads.add(new CompletableFuture<>());
    return loads.get(loads.size() - 1);
  }
}

package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useSyncExternalStore;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** A render reads an id from a store, and suspends on it. Ids that start with "slow" never load. */
class SuspendedStoreTest {
  private static final class Store {
    final List<Runnable> listeners = new ArrayList<>();
    String id;
    int subscriptions;

    Store(String id) {
      this.id = id;
    }

    AutoCloseable subscribe(Runnable listener) {
      subscriptions++;
      listeners.add(listener);
      return () -> listeners.remove(listener);
    }

    void set(String next) {
      id = next;
      List.copyOf(listeners).forEach(Runnable::run);
    }
  }

  private static String load(String id) {
    return useFutureValue(
        deps(id),
        abort -> id.startsWith("slow") ? new CompletableFuture<String>() : completedFuture(id));
  }

  private static String useUser(Store store) {
    return load(useSyncExternalStore(deps(store), store::subscribe, () -> store.id));
  }

  @Test
  void aFirstRenderFollowsTheStoreWithTheOneSubscriptionThatItKeeps() {
    Store store = new Store("slow");
    try (var hook = renderHook(store, SuspendedStoreTest::useUser)) {
      store.set("slower");
      assertThat(hook.isSuspended()).isTrue();
      store.set("ada");
      assertThat(hook.current()).isEqualTo("ada");
      store.set("grace");
      assertThat(hook.current()).isEqualTo("grace");
      assertThat(store.subscriptions).isEqualTo(1);
    }
    assertThat(store.listeners).isEmpty();
  }

  @Test
  void soDoesOneWithNoDepsInStrictMode() {
    Store store = new Store("slow");
    try (var hook =
        setup()
            .strict()
            .renderHook(() -> load(useSyncExternalStore(store::subscribe, () -> store.id)))) {
      store.set("ada");
      assertThat(hook.current()).isEqualTo("ada");
      assertThat(store.listeners).hasSize(1);
    }
    assertThat(store.listeners).isEmpty();
  }

  @Test
  void aLaterRenderFollowsANewStoreAndLetsGoOfItIfItGoesBack() {
    Store first = new Store("ada");
    Store second = new Store("slow");
    try (var hook = renderHook(first, SuspendedStoreTest::useUser)) {
      hook.rerender(second);
      hook.rerender(first);
      assertThat(second.listeners).isEmpty();
      hook.rerender(second);
      second.set("grace");
      assertThat(hook.current()).isEqualTo("grace");
      assertThat(first.listeners).isEmpty();
    }
  }

  @Test
  void anUnmountWhileSuspendedUnsubscribes() {
    Store store = new Store("slow");
    try (var hook = renderHook(store, SuspendedStoreTest::useUser)) {
      assertThat(store.listeners).hasSize(1);
      hook.unmount();
      assertThat(store.listeners).isEmpty();
    }
  }
}

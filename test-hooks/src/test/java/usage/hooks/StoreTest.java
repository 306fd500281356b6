package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useSyncExternalStore;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StoreTest {
  private final Bus bus = new Bus();

  private static int useLast(Bus bus) {
    return useSyncExternalStore(deps(bus), changed -> bus.subscribe(n -> changed.run()), bus::last);
  }

  @Test
  void itRendersOnlyWhenTheSnapshotDiffers() {
    try (var hook = renderHook(() -> useLast(bus))) {
      bus.send(0);
      assertThat(hook.history()).containsExactly(0);
      bus.send(4);
      assertThat(hook.history()).containsExactly(0, 4);
    }
    assertThat(bus.listenerCount()).isZero();
  }

  @Test
  void aChangeBeforeTheSubscriptionIsNotMissed() {
    try (var hook =
        renderHook(
            () -> {
              useLayoutEffect(deps(), () -> bus.send(9));
              return useLast(bus);
            })) {
      assertThat(hook.history()).containsExactly(0, 9);
    }
  }

  @Test
  void anotherStoreTakesTheSubscriptionOver() {
    Bus other = new Bus();
    try (var hook = renderHook(bus, StoreTest::useLast)) {
      hook.rerender(other);
      other.send(2);
      assertThat(hook.current()).isEqualTo(2);
      assertThat(bus.listenerCount()).isZero();
    }
  }
}

package usage.hooks;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useClock;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useUpdate;
import static dev.hookline.test.HookTests.renderHook;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Hooks;
import java.time.Clock;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class UnseenErrorTest {
  private final IllegalStateException error = new IllegalStateException("lost");

  private int fail() {
    throw error;
  }

  @Test
  void anErrorInAFutureThatNobodyReadsFailsTheTestAtUnmount() {
    var scheduled = renderHook(Hooks::useScheduler);
    scheduled.current().schedule(() -> fail(), 1, SECONDS);
    scheduled.advance(ofSeconds(1));
    assertThatThrownBy(scheduled::close).isSameAs(error);

    var submitted = renderHook(Hooks::useScheduler);
    submitted.current().submit((Runnable) this::fail);
    assertThatThrownBy(submitted::close).isSameAs(error);
  }

  @Test
  void itDoesSoAfterTheExecutorWasShutDownToo() {
    var hook = renderHook(Hooks::useScheduler);
    hook.current().submit(() -> fail());
    hook.current().shutdown();
    assertThatThrownBy(hook::close).isSameAs(error);
  }

  @Test
  void anErrorThatWasReadIsTheReadersOwn() {
    try (var hook = renderHook(Hooks::useScheduler)) {
      Future<Integer> scheduled = hook.current().schedule(() -> fail(), 1, SECONDS);
      Future<Integer> submitted = hook.current().submit(() -> fail());
      hook.advance(ofSeconds(1));
      assertThatThrownBy(scheduled::get).hasCause(error);
      assertThatThrownBy(() -> submitted.get(0, SECONDS)).hasCause(error);
    }
  }

  @Test
  void unreadErrorsDoNotPileUpInAHookThatLivesOn() {
    try (var hook = renderHook(Hooks::useScheduler)) {
      for (int i = 0; i <= 100; i++) {
        hook.current().schedule(() -> fail(), 1, SECONDS);
      }
      assertThatThrownBy(() -> hook.advance(ofSeconds(1))).isSameAs(error);
    }
  }

  /** Java 17's executors have no such method, so it is called as Java 19 would call it. */
  @Test
  void closingTheSchedulerInAnEffectDoesNotWaitForItsOwnThread() {
    try (var hook =
        renderHook(
            () -> {
              var timers = useScheduler();
              useEffect(
                  deps(),
                  () -> {
                    timers.execute(() -> {});
                    timers.getClass().getMethod("close").invoke(timers);
                  });
              return timers;
            })) {
      assertThat(hook.current().isTerminated()).isTrue();
    }
  }

  @Test
  void aClockInAnotherZoneCanStandInDeps() {
    try (var hook =
        renderHook(
            () -> {
              Clock clock = useClock().withZone(ZoneId.of("Asia/Tokyo"));
              useEffect(deps(clock), useUpdate()::run);
              return clock;
            })) {
      assertThat(hook.history()).hasSize(2);
      assertThat(hook.current()).hasSameHashCodeAs(hook.history().get(0));
      assertThat(hook.current()).isNotEqualTo(hook.current().withZone(ZoneOffset.UTC));
    }
  }
}

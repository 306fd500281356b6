package usage.harness;

import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.assertj.HookAssertions.assertThat;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.harness.Fixtures.useTicks;

import dev.hookline.async.Promise;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class AssertionsTest {
  private final Promise<String> idle = new Promise.Idle<>();
  private final Promise<String> pending = new Promise.Pending<>(Optional.of("old"));
  private final Promise<String> fulfilled = new Promise.Fulfilled<>("100%");
  private final Promise<String> rejected = new Promise.Rejected<>(new IOException("offline"));
  private final Promise<String> aborted = new Promise.Aborted<>(new CancellationException());

  @Test
  void eachStateOfAPromiseHasItsAssertion() {
    assertThat(idle).isIdle();
    assertThat(pending).isPending();
    assertThat(fulfilled).isFulfilled().isFulfilledWith("100%");
    assertThat(rejected).isRejectedWith(IOException.class);
    assertThat(aborted).isAborted();
  }

  @Test
  void aFailureGivesTheExpectedStateBesideTheOneFound() {
    assertThatThrownBy(() -> assertThat(fulfilled).isFulfilledWith("5%"))
        .hasMessage(
            "Expected the promise to be fulfilled with \"5%\", but it is fulfilled with \"100%\".");
    assertThatThrownBy(() -> assertThat(pending).isFulfilled())
        .hasMessageEndingWith("it is pending, after \"old\".");
    assertThatThrownBy(() -> assertThat(rejected).isRejectedWith(Error.class))
        .hasMessageEndingWith("IOException: offline.");
    assertThatThrownBy(() -> assertThat(idle).isAborted()).hasMessageEndingWith("it is idle.");
    assertThatThrownBy(() -> assertThat(aborted).isIdle()).hasMessageEndingWith("it is aborted.");
    assertThatThrownBy(() -> assertThat(idle).isPending()).hasMessageContaining("to be pending");
  }

  @Test
  void aHistoryFailureNamesTheRenderAndEndsWithTheTrace() {
    try (var hook = renderHook(1, n -> n)) {
      hook.rerender(2);
      assertThat(hook).hasHistory(1, 2).neverRendered(n -> n > 2);
      assertThatThrownBy(() -> assertThat(hook).hasHistory(1))
          .hasMessageStartingWith(
              "Expected the history to be [1], but it is [1, 2], which differs from render 2 on.")
          .hasMessageEndingWith("props changed from 1 to 2");
      assertThatThrownBy(() -> assertThat(hook).neverRendered(n -> n == 1))
          .hasMessageContaining("render 1 gave 1");
    }
  }

  @Test
  void aHistoryThatHasDroppedValuesProvesNothingAboutThem() {
    try (var hook = renderHook(() -> useTicks(1))) {
      hook.advance(ofSeconds(10));
      assertThatThrownBy(() -> assertThat(hook).neverRendered(n -> n == 0))
          .hasMessageContaining("dropped its first 1");
    }
  }
}

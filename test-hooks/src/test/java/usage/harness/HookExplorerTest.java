package usage.harness;

import static dev.hookline.Hooks.useState;
import static dev.hookline.async.TimerHooks.useTimeout;
import static dev.hookline.test.HookTests.renderHook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.State;
import dev.hookline.test.Explored;
import dev.hookline.test.HookExplorer;
import dev.hookline.test.race.Race;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class HookExplorerTest {
  record Stock(int left, Runnable reserve, Runnable cancel) {}

  /** A reservation lapses after a second. Unless it is fixed, cancelling leaves that timer. */
  private static Stock useStock(boolean fixed) {
    State<Integer> left = useState(2);
    State<Boolean> held = useState(false);
    State<Boolean> timed = useState(false);
    useTimeout(
        (fixed ? held : timed).get() ? Duration.ofSeconds(1) : null,
        () -> {
          left.update(n -> n + 1);
          held.set(false);
          timed.set(false);
        });
    return new Stock(
        left.get(),
        () -> {
          if (!held.get()) {
            left.update(n -> n - 1);
            held.set(true);
            timed.set(true);
          }
        },
        () -> {
          if (held.get()) {
            left.update(n -> n + 1);
            held.set(false);
          }
        });
  }

  private static HookExplorer<Stock> stock(boolean fixed) {
    return HookExplorer.explore(() -> renderHook(() -> useStock(fixed)))
        .action("reserve", stock -> stock.reserve().run())
        .action("cancel", stock -> stock.cancel().run())
        .onceSettled("all is back", stock -> assertThat(stock.left()).isEqualTo(2));
  }

  @Test
  void aFailureListsTheFewestActionsAndTheyReplay() {
    assertThatThrownBy(stock(false)::run)
        .hasMessageContaining("The rule \"all is back\" is broken")
        .message()
        .endsWith(
            ".replay(\n        \"reserve\",\n        \"cancel\",\n        \"(next timer)\");\n");
    assertThatThrownBy(() -> stock(false).replay("reserve", "cancel", "(next timer)"))
        .hasMessageContaining("all is back");
    stock(false).replay("reserve", "(next timer)");
  }

  @Test
  void aSoundHookPassesAlthoughItsValueHoldsNewLambdas() {
    Explored explored = stock(true).strict().budget(2_000).run();
    assertThat(explored.used()).containsExactly("reserve", "cancel");
    assertThat(explored.states()).isEqualTo(2);
  }

  @Test
  void mistakesInItsSetUpAreNamed() {
    assertThatThrownBy(() -> stock(true).action("cancel", stock -> {}))
        .hasMessageContaining("already an action");
    assertThatThrownBy(() -> stock(true).replay("cancle")).hasMessageContaining("No action");
    assertThatThrownBy(HookExplorer.explore(() -> renderHook(() -> 1))::run)
        .hasMessageContaining("nothing to explore");
  }

  @Test
  void aManualRaceCompletesCallsByName() {
    Race race = Race.manual();
    var first = race.call("save", 1);
    var second = race.call("save", 2);
    assertThat(race.waiting()).containsExactly("save", "save (2)");
    race.complete("save (2)");
    assertThat(second).isCompletedWithValue(2);
    assertThat(first).isNotDone();
    assertThatThrownBy(() -> race.complete("load")).hasMessageContaining("only [save]");
  }
}

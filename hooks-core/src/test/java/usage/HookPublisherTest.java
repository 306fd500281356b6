package usage;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useState;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.Setter;
import dev.hookline.State;
import dev.hookline.stream.HookPublisher;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Flow;
import org.junit.jupiter.api.Test;

class HookPublisherTest {
  private final List<Object> log = new ArrayList<>();
  private Setter<Integer> setter;

  private final HookPublisher<Integer> publisher =
      HookPublisher.on(
          Runnable::run,
          () -> {
            State<Integer> divisor = useState(1);
            setter = divisor.setter();
            useEffect(
                deps(),
                () -> {
                  log.add("start");
                  onCleanup(() -> log.add("clean"));
                });
            return 60 / divisor.get();
          });

  private final class Probe implements Flow.Subscriber<Integer> {
    final List<Integer> values = new ArrayList<>();
    Flow.Subscription subscription;

    Probe(long demand) {
      publisher.subscribe(this);
      subscription.request(demand);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription = given;
    }

    @Override
    public void onNext(Integer value) {
      values.add(value);
    }

    @Override
    public void onError(Throwable error) {
      log.add(error.getClass());
    }

    @Override
    public void onComplete() {
      log.add("complete");
    }
  }

  @Test
  void subscribersShareOneRunAndALateOrSlowOneGetsTheLatest() {
    assertThat(log).isEmpty();
    Probe eager = new Probe(Long.MAX_VALUE);
    Probe slow = new Probe(1);
    setter.accept(2);
    setter.accept(3);
    Probe late = new Probe(5);
    publisher.complete();
    assertThat(log).containsExactly("start", "clean", "complete", "complete");
    slow.subscription.request(5);
    assertThat(eager.values).containsExactly(60, 30, 20);
    assertThat(slow.values).containsExactly(60, 20);
    assertThat(late.values).containsExactly(20);
    assertThat(log).hasSize(5).endsWith("complete");
  }

  @Test
  void anErrorArrivesAfterTheCleanupsAlsoForALateSubscriber() {
    new Probe(1);
    setter.accept(0);
    publisher.subscribe(
        new Flow.Subscriber<>() {
          @Override
          public void onSubscribe(Flow.Subscription subscription) {}

          @Override
          public void onNext(Integer value) {}

          @Override
          public void onError(Throwable error) {
            log.add("late error");
          }

          @Override
          public void onComplete() {}
        });
    assertThat(log).containsExactly("start", "clean", ArithmeticException.class, "late error");
  }
}

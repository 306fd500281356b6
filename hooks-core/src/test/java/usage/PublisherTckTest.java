package usage;

import static dev.hookline.Hooks.useEffect;
import static dev.hookline.signal.Signals.atom;

import dev.hookline.signal.Atom;
import dev.hookline.stream.HookPublisher;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.reactivestreams.tck.TestEnvironment;
import org.reactivestreams.tck.flow.FlowPublisherVerification;

/** Every required publisher rule of the Reactive Streams TCK, run from JUnit. */
class PublisherTckTest {
  @TestFactory
  Stream<DynamicTest> requiredRules() {
    return Arrays.stream(Verification.class.getMethods())
        .filter(rule -> rule.getName().startsWith("required_"))
        .sorted(Comparator.comparing(Method::getName))
        .map(
            rule ->
                DynamicTest.dynamicTest(
                    rule.getName(),
                    () -> {
                      Verification verification = new Verification();
                      verification.setUp();
                      try {
                        rule.invoke(verification);
                      } catch (InvocationTargetException failure) {
                        throw failure.getCause();
                      }
                    }));
  }

  static final class Verification extends FlowPublisherVerification<Long> {
    Verification() {
      super(new TestEnvironment(2_000, 5, 5), 20);
    }

    /** The TCK counts elements, so this hook moves on only once its last value has been taken. */
    @Override
    public Flow.Publisher<Long> createFlowPublisher(long elements) {
      AtomicReference<HookPublisher<Long>> self = new AtomicReference<>();
      Atom<Long> taken = atom(0L);
      self.set(
          HookPublisher.on(
              Runnable::run,
              () -> {
                long next = taken.get();
                useEffect(
                    () -> {
                      if (next >= elements - 1) {
                        self.get().complete();
                      }
                    });
                return next < elements ? next : null;
              }));
      return subscriber ->
          self.get().subscribe(subscriber == null ? null : new Counting(subscriber, taken));
    }

    @Override
    public Flow.Publisher<Long> createFailedFlowPublisher() {
      return HookPublisher.<Long>on(
          Runnable::run,
          () -> {
            throw new IllegalStateException("failed on purpose");
          });
    }
  }

  private record Counting(Flow.Subscriber<? super Long> target, Atom<Long> taken)
      implements Flow.Subscriber<Long> {
    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      target.onSubscribe(subscription);
    }

    @Override
    public void onNext(Long value) {
      target.onNext(value);
      taken.set(value + 1);
    }

    @Override
    public void onError(Throwable error) {
      target.onError(error);
    }

    @Override
    public void onComplete() {
      target.onComplete();
    }
  }
}

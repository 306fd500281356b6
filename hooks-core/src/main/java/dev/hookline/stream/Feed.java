package dev.hookline.stream;

import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One subscriber's demand. Its signals never overlap or nest, whichever threads cause them. */
final class Feed<T> implements Flow.Subscription {
  private final Supplier<Latest<T>> source;
  private final Consumer<Feed<T>> onEnd;
  private final AtomicLong demand = new AtomicLong();

  /** Starts at one, which holds every signal back until {@code onSubscribe} has returned. */
  private final AtomicInteger drainsWanted = new AtomicInteger(1);

  private volatile Flow.@Nullable Subscriber<? super T> subscriber;
  private volatile @Nullable Throwable misuse;
  private long delivered;

  /** All that the stream remembers. {@code serial} counts its values. */
  record Latest<T>(long serial, @Nullable T value, boolean over, @Nullable Throwable error) {
    static <T> Latest<T> none() {
      return new Latest<>(0, null, false, null);
    }

    Latest<T> next(T newValue) {
      return new Latest<>(serial + 1, newValue, false, null);
    }

    Latest<T> ended(@Nullable Throwable cause) {
      return over ? this : new Latest<>(serial, value, true, cause);
    }
  }

  Feed(Flow.Subscriber<? super T> subscriber, Supplier<Latest<T>> source, Consumer<Feed<T>> onEnd) {
    this.subscriber = subscriber;
    this.source = source;
    this.onEnd = onEnd;
  }

  void start() {
    signal(target -> target.onSubscribe(this));
    drainAsOwner();
  }

  @Override
  public void request(long count) {
    if (count <= 0) {
      misuse =
          new IllegalArgumentException(
              "A request must be positive (rule 3.9), but it is " + count + ".");
    } else {
      demand.accumulateAndGet(count, (old, more) -> old + more < 0 ? Long.MAX_VALUE : old + more);
    }
    drain();
  }

  @Override
  public void cancel() {
    subscriber = null;
    onEnd.accept(this);
  }

  void drain() {
    if (drainsWanted.getAndIncrement() == 0) {
      drainAsOwner();
    }
  }

  private void drainAsOwner() {
    for (int wanted = 1; wanted != 0; wanted = drainsWanted.addAndGet(-wanted)) {
      signal(this::deliver);
    }
  }

  private void deliver(Flow.Subscriber<? super T> target) {
    Latest<T> latest = source.get();
    Throwable error = misuse == null ? latest.error : misuse;
    if (latest.serial > delivered && demand.get() > 0 && misuse == null) {
      delivered = latest.serial;
      demand.decrementAndGet();
      target.onNext(Objects.requireNonNull(latest.value));
    }
    if (subscriber == null) {
      return;
    }
    if (error != null) {
      cancel();
      target.onError(error);
    } else if (latest.over && latest.serial == delivered) {
      cancel();
      target.onComplete();
    }
  }

  /** A subscriber that throws has broken rule 2.13, and must not take the others with it. */
  private void signal(Consumer<Flow.Subscriber<? super T>> call) {
    Flow.Subscriber<? super T> target = subscriber;
    try {
      if (target != null) {
        call.accept(target);
      }
    } catch (Throwable error) {
      cancel();
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
    }
  }
}

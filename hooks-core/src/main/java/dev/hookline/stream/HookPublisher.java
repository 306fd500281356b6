package dev.hookline.stream;

import dev.hookline.HookRoot;
import dev.hookline.Hooks;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A hook as a stream of its committed values; null is skipped. It starts with its first subscriber
 * and shares that one run among all, until {@link #complete} or an error. A late or slow subscriber
 * gets the latest value, and nothing queues up.
 */
public final class HookPublisher<T> implements Flow.Publisher<T> {
  private final Function<Supplier<Boolean>, HookRoot<Boolean>> runner;
  private final Supplier<? extends @Nullable T> hook;
  private final Set<Feed<T>> feeds = ConcurrentHashMap.newKeySet();
  private final CancellationException completion = new CancellationException("It was completed.");
  private final CompletableFuture<HookRoot<Boolean>> root = new CompletableFuture<>();
  private final AtomicBoolean started = new AtomicBoolean();

  private volatile Feed.Latest<T> latest = Feed.Latest.none();

  private HookPublisher(
      Function<Supplier<Boolean>, HookRoot<Boolean>> runner, Supplier<? extends @Nullable T> hook) {
    this.runner = runner;
    this.hook = Objects.requireNonNull(hook, "hook");
  }

  /** Publishes a hook that runs on the default scheduler. */
  public static <T> HookPublisher<T> of(Supplier<? extends @Nullable T> hook) {
    return new HookPublisher<>(Hooks::runHook, hook);
  }

  /** Publishes a hook that runs on {@code executor}. */
  public static <T> HookPublisher<T> on(Executor executor, Supplier<? extends @Nullable T> hook) {
    return new HookPublisher<>(body -> Hooks.runHookOn(executor, body), hook);
  }

  /** Adds a subscriber. The first starts the hook. */
  @Override
  public void subscribe(Flow.Subscriber<? super T> subscriber) {
    Feed<T> feed =
        new Feed<>(Objects.requireNonNull(subscriber, "subscriber"), () -> latest, feeds::remove);
    feeds.add(feed);
    feed.start();
    if (!started.getAndSet(true)) {
      HookRoot<Boolean> running = runner.apply(this::usePublished);
      running.onEnd(
          cause -> {
            if (cause != completion) {
              publish(latest.ended(cause));
            }
          });
      root.complete(running);
    }
  }

  /**
   * Ends the run, from any thread or from the hook's own effect. After the cleanups, each
   * subscriber gets the last value if it has missed that, and then completes; or fails, if a
   * cleanup threw.
   */
  @SuppressWarnings("FutureReturnValueIgnored")
  public void complete() {
    if (!started.getAndSet(true)) {
      publish(latest.ended(null));
      return;
    }
    root.thenCompose(running -> running.destroy(completion))
        .whenComplete(
            (done, error) -> publish(latest.ended(error == null ? null : error.getCause())));
  }

  /** An effect, unlike a subscription to the root, cannot come too late for the first value. */
  private boolean usePublished() {
    T value = hook.get();
    Hooks.useInsertionEffect(
        () -> {
          if (value != null) {
            publish(latest.next(value));
          }
        });
    return true;
  }

  private void publish(Feed.Latest<T> next) {
    latest = next;
    feeds.forEach(Feed::drain);
  }
}

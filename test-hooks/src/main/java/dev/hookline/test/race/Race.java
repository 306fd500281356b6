package dev.hookline.test.race;

import dev.hookline.test.internal.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The fake async calls of one run. The test says when a call completes, and the finder which. */
public final class Race {
  private static final int MOST_COMPLETIONS = 10_000;

  final Owner owner = new Owner();

  private final Orders orders;
  private final List<Call> waiting = new ArrayList<>();
  private final List<Call> completed = new ArrayList<>();
  private int made;

  Race(Orders orders) {
    this.orders = orders;
  }

  /** Fake calls for a test that picks their order itself, with {@link #complete}. */
  public static Race manual() {
    return new Race(FixedOrder.asMade());
  }

  /** A call that will give {@code result}. Failures show its name. Safe from any thread. */
  public <T extends @Nullable Object> CompletableFuture<T> call(String name, T result) {
    return add(name, future -> future.complete(result));
  }

  /** A call that will fail with {@code error}. Safe from any thread. */
  public <T extends @Nullable Object> CompletableFuture<T> failingCall(
      String name, Throwable error) {
    Objects.requireNonNull(error, "The error is null.");
    return add(name, future -> future.completeExceptionally(error));
  }

  /** Completes one waiting call and settles this run's harnesses. False if none was waiting. */
  public boolean completeNext() {
    owner.settle();
    Call call = takeNext();
    if (call == null) {
      return false;
    }
    call.complete.run();
    owner.settle();
    return true;
  }

  /**
   * The names of the waiting calls, the oldest first. Where several share a name, the later ones
   * are {@code "save (2)"} and so on.
   */
  public synchronized List<String> waiting() {
    // A call that its caller has cancelled is out of the race.
    waiting.removeIf(call -> call.future.isDone());
    Map<String, Integer> counts = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Call call : waiting) {
      int count = counts.merge(call.name, 1, Integer::sum);
      names.add(count == 1 ? call.name : call.name + " (" + count + ")");
    }
    return List.copyOf(names);
  }

  /** Completes the call that {@link #waiting} has under this name. Fails if there is none. */
  public void complete(String name) {
    owner.settle();
    take(name).complete.run();
    owner.settle();
  }

  /** Completes calls one by one until none is waiting, those made on the way included. */
  public void completeAll() {
    for (int count = 0; completeNext(); count++) {
      if (count == MOST_COMPLETIONS) {
        throw new AssertionError(
            "Each call leads to another. Use completeNext() to stop after some of them.");
      }
    }
  }

  synchronized List<Call> completed() {
    return List.copyOf(completed);
  }

  private synchronized <T extends @Nullable Object> CompletableFuture<T> add(
      String name, Consumer<CompletableFuture<T>> complete) {
    Objects.requireNonNull(name, "The call's name is null.");
    CompletableFuture<T> future = new CompletableFuture<>();
    waiting.add(new Call(++made, name, future, () -> complete.accept(future)));
    return future;
  }

  private synchronized @Nullable Call takeNext() {
    return waiting().isEmpty()
        ? null
        : takeAt(orders.choose(waiting.stream().map(Call::number).toList()));
  }

  private synchronized Call take(String name) {
    List<String> names = waiting();
    if (!names.contains(name)) {
      throw new AssertionError("No call named \"" + name + "\" is waiting, only " + names + ".");
    }
    return takeAt(names.indexOf(name));
  }

  private Call takeAt(int index) {
    Call call = waiting.remove(index);
    completed.add(call);
    return call;
  }

  /** Calls are numbered from 1, as they are made. */
  record Call(int number, String name, CompletableFuture<?> future, Runnable complete) {}
}

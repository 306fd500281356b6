package dev.hookline.internal.dom;

import dev.hookline.Subscription;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What outsiders hold of one component: its futures, its exposed methods and its watchers. */
@SuppressWarnings("CollectionUndefinedEquality") // Futures are told apart by identity.
public final class Lifecycle {
  public final CompletableFuture<@Nullable Void> ready = new CompletableFuture<>();
  public final CompletableFuture<@Nullable Void> unmounted = new CompletableFuture<>();

  /** The latest implementation of each exposed method, by its declaration. */
  public final Map<Object, Object> methods = new ConcurrentHashMap<>();

  private final ComponentFiber component;
  private final Set<CompletableFuture<@Nullable Void>> updates = ConcurrentHashMap.newKeySet();
  private final List<CompletableFuture<@Nullable Void>> nextCommit = new ArrayList<>();
  private final Set<Runnable> watchers = new LinkedHashSet<>();
  private volatile boolean released;

  Lifecycle(ComponentFiber component) {
    this.component = component;
  }

  /** Completes once the changes made so far are committed and their effects have run. */
  public CompletableFuture<@Nullable Void> updated() {
    CompletableFuture<@Nullable Void> future = new CompletableFuture<>();
    updates.add(future);
    if (released) {
      cancel(future);
    } else {
      component.root.submit(component, () -> nextCommit.add(future));
    }
    return future;
  }

  /** Calls {@code watcher} at each commit that reaches this component or anything in it. */
  public Subscription watch(Runnable watcher) {
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  void patched() {
    watchers.forEach(Runnable::run);
    if (component.isSuspended() || (ready.isDone() && nextCommit.isEmpty())) {
      return;
    }
    List<CompletableFuture<@Nullable Void>> due = List.copyOf(nextCommit);
    nextCommit.clear();
    due.forEach(updates::remove);
    afterCycle(
        () -> {
          ready.complete(null);
          due.forEach(future -> future.complete(null));
        });
  }

  void released() {
    released = true;
    methods.clear();
    afterCycle(
        () -> {
          cancel(ready);
          updates.forEach(this::cancel);
          unmounted.complete(null);
        });
  }

  private void cancel(CompletableFuture<?> future) {
    updates.remove(future);
    if (!future.isDone()) {
      future.completeExceptionally(
          new CancellationException(component.describe() + " was unmounted."));
    }
  }

  private void afterCycle(Runnable task) {
    component.root.scheduler.execute(task);
  }
}

package dev.hookline.async;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useLatest;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useState;

import dev.hookline.Setter;
import dev.hookline.State;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one hook's actions, one after the other. It needs no render to do so, since the click that
 * saves a dialog often unmounts it too.
 */
final class ActionRunner<I extends @Nullable Object, R extends @Nullable Object> {
  private final Executor scheduler;
  private final Supplier<Action<I, R>> action;
  private final Setter<Progress<R>> progress;
  private final AtomicReference<CompletableFuture<Boolean>> lastTurn =
      new AtomicReference<>(CompletableFuture.completedFuture(true));

  private ActionRunner(
      Executor scheduler, Supplier<Action<I, R>> action, Setter<Progress<R>> progress) {
    this.scheduler = scheduler;
    this.action = action;
    this.progress = progress;
  }

  static <I extends @Nullable Object, R extends @Nullable Object> ActionState<I, R> use(
      Scope scope, Action<I, R> action) {
    Supplier<Action<I, R>> latest = useLatest(Objects.requireNonNull(action, "action"));
    State<Progress<R>> state = useState(new Progress<R>(0, null, null));
    Setter<Progress<R>> progress = state.setter();
    ActionRunner<I, R> runner =
        useMemo(deps(), () -> new ActionRunner<>(scope.root.scheduler::execute, latest, progress));
    return new Rendered<>(runner, state.get());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the state and the caller.
  private CompletionStage<R> run(I input) {
    CompletableFuture<R> outcome = new CompletableFuture<>();
    CompletableFuture<Boolean> turn = new CompletableFuture<>();
    progress.update(Progress::asked);
    lastTurn
        .getAndSet(turn)
        .thenComposeAsync(ready -> start(input), scheduler)
        .whenCompleteAsync(
            (value, thrown) -> {
              finish(outcome, value, thrown);
              turn.complete(true);
            },
            scheduler);
    return outcome;
  }

  private CompletionStage<? extends R> start(I input) {
    try {
      return Objects.requireNonNull(
          action.get().run(input), "The action of useActionState returned null. Return a future.");
    } catch (Throwable error) {
      return CompletableFuture.failedFuture(error);
    }
  }

  private void finish(CompletableFuture<R> outcome, R value, @Nullable Throwable thrown) {
    if (thrown == null) {
      progress.update(before -> before.succeeded(value));
      outcome.complete(value);
    } else {
      Throwable error = Stages.errorIn(thrown);
      progress.update(before -> before.failed(error));
      outcome.completeExceptionally(error);
    }
  }

  record Progress<R extends @Nullable Object>(
      int unfinished, @Nullable R result, @Nullable Throwable error) {
    Progress<R> asked() {
      return new Progress<>(unfinished + 1, result, null);
    }

    Progress<R> succeeded(R value) {
      return new Progress<>(unfinished - 1, value, null);
    }

    Progress<R> failed(Throwable cause) {
      return new Progress<>(unfinished - 1, result, cause);
    }
  }

  record Rendered<I extends @Nullable Object, R extends @Nullable Object>(
      ActionRunner<I, R> runner, Progress<R> progress) implements ActionState<I, R> {
    @Override
    public CompletionStage<R> run(I input) {
      return runner.run(input);
    }

    @Override
    public boolean isPending() {
      return progress.unfinished() > 0;
    }

    @Override
    public @Nullable R result() {
      return progress.result();
    }

    @Override
    public @Nullable Throwable error() {
      return progress.error();
    }

    @Override
    public String toString() {
      return "ActionState(pending=%s, result=%s, error=%s)"
          .formatted(isPending(), result(), error());
    }
  }
}

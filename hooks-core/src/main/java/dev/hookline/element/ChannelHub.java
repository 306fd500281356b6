package dev.hookline.element;

import dev.hookline.Dispatcher;
import dev.hookline.Subscription;
import dev.hookline.internal.engine.Scope;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Where one host and its descendants meet. A message is a task of the root's scheduler, so any
 * thread can send one, and what an effect sends finds the other effects of its commit done.
 */
final class ChannelHub<M> {
  private final Member<M> host;
  private final Set<Member<M>> descendants = new LinkedHashSet<>();

  final Dispatcher<M> up = this::sendUp;
  final Dispatcher<M> down = this::sendDown;

  ChannelHub(Scope scope, Supplier<Consumer<M>> handler) {
    host = new Member<>(scope, handler);
  }

  Subscription join(Scope scope, Supplier<Consumer<M>> handler) {
    Member<M> member = new Member<>(scope, handler);
    descendants.add(member);
    return () -> descendants.remove(member);
  }

  private void sendUp(M message) {
    later(message, () -> host.hear(message));
  }

  private void sendDown(M message) {
    later(message, () -> List.copyOf(descendants).forEach(member -> member.hear(message)));
  }

  private void later(M message, Runnable delivery) {
    Objects.requireNonNull(message, "The message is null.");
    host.scope().root.scheduler.execute(delivery);
  }

  private record Member<M>(Scope scope, Supplier<Consumer<M>> handler) {
    void hear(M message) {
      try {
        if (!scope.isGone()) {
          handler.get().accept(message);
        }
      } catch (Throwable error) {
        scope.root.fail(scope, error);
      }
    }
  }
}

package dev.hookline.signal;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Atom}. */
final class AtomCell<T extends @Nullable Object> extends Cell<T> implements Atom<T> {
  /** Only {@link Commits} writes it. */
  volatile Version committed;

  AtomCell(T initial) {
    // As old as time, so that every open moment sees it.
    committed = Version.ofAtom(initial, 0);
  }

  @Override
  public void set(T next) {
    ThreadView.get().write(this, old -> next, true);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The atom holds no other type.
  public void update(UnaryOperator<T> updater) {
    Objects.requireNonNull(updater, "updater");
    ThreadView.get().write(this, old -> updater.apply((T) old), false);
  }

  @Override
  Version versionIn(ThreadView view) {
    return view.versionOf(this);
  }

  @Override
  boolean isUnchanged(Version seen, Version now) {
    return false;
  }

  @Override
  public String toString() {
    return "Atom(" + peek() + ")";
  }
}

package dev.hookline.signal;

import dev.hookline.internal.engine.Errors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What one batch has done to one atom, kept so that it can be done again on a newer value. */
final class Write {
  final AtomCell<?> atom;

  /** Only those since the last plain {@code set} matter, and that counts as the first of them. */
  private final List<UnaryOperator<@Nullable Object>> updaters = new ArrayList<>(1);

  private Version base;
  private Version version;

  Write(AtomCell<?> atom, Version base) {
    this.atom = atom;
    this.base = base;
    this.version = base;
  }

  /** The atom's version within the batch. */
  Version version() {
    return version;
  }

  boolean changesAtom() {
    return version != base;
  }

  /** Whether another thread has written the atom since this batch looked at it. */
  boolean isOvertaken() {
    return atom.committed != base;
  }

  void remember(UnaryOperator<@Nullable Object> updater, boolean replacesValue) {
    if (replacesValue) {
      updaters.clear();
    }
    updaters.add(updater);
  }

  /** An equal value changes nothing. A version that this replaces goes to {@code unpublished}. */
  void moveTo(@Nullable Object value, List<Version> unpublished) {
    if (!Objects.equals(version.value, value)) {
      drop(unpublished);
      version = Version.ofAtom(value, Version.NEVER);
    }
  }

  /** Applies the updaters to the atom's latest value. One that throws now is left out. */
  void redo(List<Version> unpublished, Errors errors) {
    drop(unpublished);
    base = Commits.latest(atom);
    version = base;
    for (UnaryOperator<@Nullable Object> updater : updaters) {
      errors.attempt(() -> moveTo(updater.apply(version.value), unpublished));
    }
  }

  private void drop(List<Version> unpublished) {
    if (changesAtom()) {
      unpublished.add(version);
    }
  }
}

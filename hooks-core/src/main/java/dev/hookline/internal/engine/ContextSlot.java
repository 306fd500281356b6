package dev.hookline.internal.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the nearest provided value of a context, and follows it. */
public final class ContextSlot extends Slot {
  private @Nullable Object context;
  private @Nullable Provision provision;
  private @Nullable Object fallback;
  private @Nullable Object seen;

  public ContextSlot(Scope scope) {
    super(scope);
  }

  public @Nullable Object read(Object renderContext, @Nullable Object defaultValue) {
    if (renderContext != context) {
      context = renderContext;
      fallback = defaultValue;
      relink();
    } else if (poll()) {
      traceChange(seen, provided());
    }
    seen = provided();
    return seen;
  }

  @Override
  protected void relink() {
    dispose();
    ProviderSlot provider = above(ProviderSlot.class, slot -> slot.context == context);
    provision =
        provider == null
            ? scope.root.provision(Objects.requireNonNull(context))
            : provider.provision;
    provision.addReader(this);
  }

  @Override
  protected boolean poll() {
    return !Objects.equals(seen, provided());
  }

  @Override
  protected void dispose() {
    if (provision != null) {
      provision.removeReader(this);
    }
  }

  @Override
  public @Nullable Object peek() {
    return seen;
  }

  private @Nullable Object provided() {
    return provision == null ? fallback : provision.orElse(fallback);
  }
}

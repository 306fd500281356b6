package dev.hookline.internal.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the nearest provided value of a context, and follows it. */
public final class ContextSlot extends Slot {
  private @Nullable Object context;
  private @Nullable Provision provision;
  private @Nullable Object fallback;
  private @Nullable Object seen;

  public ContextSlot(Scope scope, String hook) {
    super(scope, hook);
  }

  public @Nullable Object read(Object renderContext, @Nullable Object defaultValue) {
    if (provision == null || renderContext != context) {
      dispose();
      context = renderContext;
      fallback = defaultValue;
      ProviderSlot provider = above(ProviderSlot.class, slot -> slot.context == renderContext);
      provision = provider == null ? scope.root.provision(renderContext) : provider.provision;
      provision.addReader(this);
    } else if (poll()) {
      traceChange(seen, provision.orElse(fallback));
    }
    seen = provision.orElse(fallback);
    return seen;
  }

  @Override
  protected boolean poll() {
    return provision != null && !Objects.equals(seen, provision.orElse(fallback));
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
}

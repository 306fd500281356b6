package dev.hookline;

import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import dev.hookline.internal.engine.Update;

/** Renders its scope again each time that it is run. */
final class UpdateSlot extends Slot implements Runnable {
  private long asked;
  private long seen;

  private UpdateSlot(Scope scope) {
    super(scope);
  }

  static Runnable use(Scope scope) {
    UpdateSlot known = scope.next();
    UpdateSlot slot = known == null ? new UpdateSlot(scope) : known;
    slot.poll();
    return slot;
  }

  @Override
  public void run() {
    scope.root.submit(
        new Update(scope) {
          @Override
          protected void apply() {
            asked++;
          }

          @Override
          protected Object subject() {
            return describe();
          }
        });
  }

  @Override
  protected boolean poll() {
    if (seen == asked) {
      return false;
    }
    traceChange(seen, asked);
    seen = asked;
    return true;
  }

  @Override
  public Object peek() {
    return seen;
  }
}

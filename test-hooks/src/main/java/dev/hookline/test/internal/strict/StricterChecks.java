package dev.hookline.test.internal.strict;

import dev.hookline.State;
import dev.hookline.html.EventType;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Lint;
import dev.hookline.internal.engine.Scheduler;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.TagSpec;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Passes what stricter mode is told to the class that looks for each kind of finding. */
public final class StricterChecks extends Lint {
  private final Findings findings;
  private final MisspeltEvents events;
  private final UnkeyedLists lists;
  private final InnerComponents components;
  private final ChangesInPlace changes;

  /** A finding goes to {@code report}, not into the render, where a boundary could hide it. */
  public StricterChecks(Scheduler scheduler, Consumer<Throwable> report) {
    findings = new Findings(scheduler, report);
    events = new MisspeltEvents(findings);
    lists = new UnkeyedLists(findings);
    components = new InnerComponents(findings);
    changes = new ChangesInPlace(findings);
  }

  @Override
  public void listens(Object eventType) {
    events.listens((EventType<?>) eventType);
  }

  @Override
  public void emits(String event) {
    events.emits(event);
  }

  @Override
  public void made(Object node) {
    lists.made((TagSpec) node);
  }

  @Override
  public void defined(Object type) {
    components.defined((ComponentType) type);
  }

  @Override
  public void matching(Fiber parent, Object[] nodes, IntUnaryOperator target) {
    lists.check(parent, (NodeSpec[]) nodes, target);
  }

  @Override
  @SuppressWarnings("unchecked") // Only a State is handed out, and the stand-in is one.
  public <S> S watched(Scope scope, S state) {
    return (S) new WatchedDelegate((State<@Nullable Object>) state, findings);
  }

  @Override
  public void sent(Slot state) {
    changes.sent(state);
  }

  @Override
  public void unchanged(Slot state) {
    changes.unchanged(state);
  }

  @Override
  public void rendered(Scope scope) {
    components.rendered(scope);
    changes.rendered(scope);
  }
}

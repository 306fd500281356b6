package dev.hookline.test.internal.inspect;

import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Inspection;
import dev.hookline.internal.engine.Observer.Step;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scope;
import dev.hookline.test.internal.Pending;
import dev.hookline.test.internal.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks into one tree of components. Use it only on that tree's scheduler. */
public final class Inspector {
  private final Listener listener;
  private final Map<Scope, InspectedComponent> components = new HashMap<>();
  private final List<Trace.Stepped> steps = new ArrayList<>();
  private @Nullable Root root;

  /** Hears of components in the middle of a cycle, while their state can still be restored. */
  public interface Listener {
    /** Its function has returned or suspended, and its children have yet to render. */
    void rendered(InspectedComponent component);

    /** Its hook with this number is about to return, so the user's call is still on the stack. */
    default void called(InspectedComponent component, int number) {}

    /** It has left a tree that goes on. */
    void unmounted(InspectedComponent component);
  }

  /**
   * One step of a cycle, in words.
   *
   * @param component tells apart the components that have the same name
   * @param text for a change, without its values
   */
  public record TracedStep(
      InspectedComponent component, Kind kind, String text, @Nullable Change change) {
    /** What a step tells of. */
    public enum Kind {
      /** A render has returned. */
      RENDER,
      /** An effect or a cleanup has run. */
      EFFECT,
      /** Anything else: why a component rendered, or that it suspended, threw or left. */
      NOTE
    }
  }

  /** The user's own objects, before and after a change that made a component render. */
  public record Change(@Nullable Object from, @Nullable Object to) {}

  public Inspector(Listener listener) {
    this.listener = listener;
  }

  /** For whatever mounts the tree, to call before the first render. */
  public void attachTo(Root inspected) {
    root = inspected;
    inspected.setInspection(new Events());
  }

  /** The components at the top of the tree. */
  public List<InspectedComponent> components() {
    Fiber top = root().top();
    return top == null ? List.of() : componentsBelow(top);
  }

  /** A sentence for each load that a hook waits for. */
  public List<String> pendingLoads() {
    return Pending.loads(root());
  }

  /** The steps since the last call, the oldest first. */
  public List<TracedStep> takeSteps() {
    List<TracedStep> taken = new ArrayList<>();
    for (Trace.Stepped step : steps) {
      Change change = step.step() == Step.CHANGED ? new Change(step.from(), step.to()) : null;
      String text = change == null ? step.text() : step.subject() + " changed";
      taken.add(new TracedStep(componentOf(step.scope()), kindOf(step.step()), text, change));
    }
    // A component that has left is still needed up to here, to tell whose its last steps are.
    for (Trace.Stepped step : steps) {
      if (step.scope().isUnmounted()) {
        components.remove(step.scope());
      }
    }
    steps.clear();
    return taken;
  }

  InspectedComponent componentOf(Scope scope) {
    return components.computeIfAbsent(
        scope, unused -> new InspectedComponent(this, (ComponentFiber) scope));
  }

  List<InspectedComponent> componentsBelow(Fiber parent) {
    List<InspectedComponent> found = new ArrayList<>();
    for (Fiber child : parent.children()) {
      if (child instanceof ComponentFiber component) {
        found.add(componentOf(component));
      } else {
        found.addAll(componentsBelow(child));
      }
    }
    return found;
  }

  private Root root() {
    return Objects.requireNonNull(root, "The inspector is attached to nothing.");
  }

  private static TracedStep.Kind kindOf(Step step) {
    return switch (step) {
      case RENDERED -> TracedStep.Kind.RENDER;
      case EFFECT, CLEANUP -> TracedStep.Kind.EFFECT;
      case CHANGED, MOUNTING, SUSPENDED, FAILED, UNMOUNTED -> TracedStep.Kind.NOTE;
    };
  }

  private final class Events implements Inspection {
    @Override
    public void traced(
        Step step,
        Scope scope,
        @Nullable Object subject,
        @Nullable Object from,
        @Nullable Object to) {
      steps.add(new Trace.Stepped(step, scope, subject, from, to));
      if (step == Step.RENDERED || step == Step.SUSPENDED) {
        listener.rendered(componentOf(scope));
      } else if (step == Step.UNMOUNTED && !root().isDestroyed()) {
        listener.unmounted(componentOf(scope));
      }
    }

    @Override
    public void returned(Scope scope, int number, String hook, @Nullable Object result) {
      InspectedComponent component = componentOf(scope);
      component.returned(number, hook, result);
      listener.called(component, number);
    }
  }
}

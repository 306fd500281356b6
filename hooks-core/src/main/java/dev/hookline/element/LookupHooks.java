package dev.hookline.element;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useSyncExternalStore;

import dev.hookline.html.Element;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.Handle;
import dev.hookline.internal.engine.Scope;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bodies of the {@link ElementHooks} that find elements. */
final class LookupHooks {
  private LookupHooks() {}

  static Supplier<@Nullable Element> useFirst(Scope scope, String selector) {
    return new ElementLookups.First(useAll(scope, selector));
  }

  static Supplier<List<Element>> useAll(Scope scope, String selector) {
    boolean inShadow = ComponentFiber.of(scope).rendersIntoShadow();
    return new ElementLookups.All(useTarget(scope, Target.HOST), selector, inShadow);
  }

  static Supplier<@Nullable Element> useFirstWithin(
      Scope scope, Supplier<? extends @Nullable Element> root, String selector) {
    return firstWithin(root, selector);
  }

  static Supplier<List<Element>> useAllWithin(
      Scope scope, Supplier<? extends @Nullable Element> root, String selector) {
    return allWithin(root, selector);
  }

  /** This needs nothing of a render, so programs may call its hook from a handler too. */
  static Supplier<@Nullable Element> firstWithin(
      Supplier<? extends @Nullable Element> root, String selector) {
    return new ElementLookups.First(allWithin(root, selector));
  }

  /** As for {@link #firstWithin}. */
  static Supplier<List<Element>> allWithin(
      Supplier<? extends @Nullable Element> root, String selector) {
    return new ElementLookups.All(root, selector, false);
  }

  static Supplier<@Nullable Element> useTarget(Scope scope, Target target) {
    return new ElementLookups.Place(ComponentFiber.of(scope), target);
  }

  static Supplier<@Nullable Element> useAncestor(Scope scope, String selector) {
    return new ElementLookups.Ancestor(ComponentFiber.of(scope), selector);
  }

  static List<Element> useSlotted(Scope scope, Supplier<? extends @Nullable Element> slot) {
    return useFollowed(
        scope, () -> slot.get() instanceof Handle handle ? handle.slottedElements() : List.of());
  }

  static List<Element> useGiven(Scope scope) {
    return useFollowed(scope, ComponentFiber.of(scope)::givenElements);
  }

  private static List<Element> useFollowed(Scope scope, Supplier<List<Element>> elements) {
    return useSyncExternalStore(deps(), ComponentFiber.of(scope).lifecycle()::watch, elements);
  }
}

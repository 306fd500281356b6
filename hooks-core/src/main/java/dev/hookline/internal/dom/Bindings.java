package dev.hookline.internal.dom;

import dev.hookline.Ref;
import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.Binding.Kind;
import dev.hookline.internal.node.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps an element's attributes, properties, listeners and refs in step with its node. */
final class Bindings {
  private final ElementFiber fiber;
  private final List<Listener> listeners = new ArrayList<>(0);
  private Binding[] applied = Binding.NONE;
  private @Nullable ControlledInput control;

  Bindings(ElementFiber fiber) {
    this.fiber = fiber;
  }

  /** Starts from attributes that the element already has, which are then not written again. */
  void assume(Binding[] attributes) {
    applied = attributes;
  }

  void apply(Binding[] next) {
    Binding[] old = applied;
    if (old == next) {
      return;
    }
    applied = next;
    for (int i = 0; i < old.length; i++) {
      if (counterpart(old[i], next, i) == null) {
        unset(old[i]);
      }
    }
    for (int i = 0; i < next.length; i++) {
      Binding before = counterpart(next[i], old, i);
      if (before == null || !Objects.equals(before.value(), next[i].value())) {
        set(next[i], before);
      }
    }
    if (control == null && fiber.spec() instanceof Block && !fiber.isNew()) {
      FollowedAttributes.write(fiber, old, next);
    }
  }

  /** Comes last in a patch, since a value depends on the type, the limits and the options. */
  void syncControl() {
    if (control != null) {
      control.sync();
    }
  }

  void release() {
    for (Binding binding : applied) {
      if (binding.kind() == Kind.REF) {
        unset(binding);
      }
    }
    listeners.forEach(listener -> listener.subscription.close());
    if (control != null) {
      fiber.dom.watchEdits(fiber.node(), null);
    }
  }

  /** Bindings rarely change places, so the same position is tried first. */
  private static @Nullable Binding counterpart(Binding binding, Binding[] others, int position) {
    if (position < others.length && others[position].hasTargetOf(binding)) {
      return others[position];
    }
    for (Binding other : others) {
      if (other.hasTargetOf(binding)) {
        return other;
      }
    }
    return null;
  }

  private void set(Binding binding, @Nullable Binding before) {
    if (isIdle(binding)) {
      return;
    }
    switch (binding.kind()) {
      case ATTRIBUTE -> {
        if (binding.value() != null || before != null) {
          fiber.dom.setAttribute(fiber.node(), name(binding), (String) binding.value());
        }
      }
      case PROPERTY -> setProperty(name(binding), binding.value());
      case LISTENER -> {
        if (before == null) {
          listeners.add(new Listener(binding));
        } else {
          listener(binding).binding = binding;
        }
      }
      case REF -> {
        if (before != null) {
          unset(before);
        }
        ref(binding).set(fiber.handle());
      }
      case LIVE -> throw new AssertionError("The render resolves live bindings.");
    }
  }

  private boolean isIdle(Binding binding) {
    return (binding.kind() == Kind.LISTENER || binding.kind() == Kind.REF)
        && !fiber.dom.isInteractive();
  }

  private void unset(Binding binding) {
    if (isIdle(binding)) {
      return;
    }
    switch (binding.kind()) {
      case ATTRIBUTE -> fiber.dom.setAttribute(fiber.node(), name(binding), null);
      case PROPERTY -> setProperty(name(binding), null);
      case LISTENER -> {
        Listener listener = listener(binding);
        listeners.remove(listener);
        listener.subscription.close();
      }
      case REF -> {
        // Another element may have taken the ref over in this same commit.
        if (fiber.handle().equals(ref(binding).get())) {
          ref(binding).set(null);
        }
      }
      case LIVE -> throw new AssertionError("The render resolves live bindings.");
    }
  }

  private void setProperty(String name, @Nullable Object value) {
    if (!ControlledInput.governs(fiber.spec().tag(), name)) {
      fiber.dom.setProperty(fiber.node(), name, value);
      return;
    }
    if (control == null) {
      control = new ControlledInput(fiber, () -> listensTo("change") && !listensTo("input"));
    }
    control.bind(name, value);
  }

  private boolean listensTo(String event) {
    for (Listener listener : listeners) {
      if (listener.binding.name().toString().equals(event)) {
        return true;
      }
    }
    return false;
  }

  private Listener listener(Binding binding) {
    for (Listener listener : listeners) {
      if (listener.binding.hasTargetOf(binding)) {
        return listener;
      }
    }
    throw new AssertionError("No listener for " + binding);
  }

  private static String name(Binding binding) {
    return (String) binding.name();
  }

  @SuppressWarnings("unchecked") // Tag.ref takes no other type.
  private static Ref<@Nullable Element> ref(Binding binding) {
    return (Ref<@Nullable Element>) Objects.requireNonNull(binding.value());
  }

  /** Listens once and calls the latest handler, since each render brings a new lambda. */
  @SuppressWarnings("unchecked") // Tag.on pairs each type with a handler of its detail.
  private final class Listener implements Handler<@Nullable Object> {
    final Subscription subscription;
    Binding binding;

    Listener(Binding binding) {
      this.binding = binding;
      this.subscription = fiber.handle().on((EventType<@Nullable Object>) binding.name(), this);
    }

    @Override
    public void handle(Event<@Nullable Object> event) throws Exception {
      try {
        ((Handler<@Nullable Object>) Objects.requireNonNull(binding.value())).handle(event);
      } finally {
        if (control != null && event.type().equals("change")) {
          control.changeHandled();
        }
      }
    }
  }
}

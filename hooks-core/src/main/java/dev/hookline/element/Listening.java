package dev.hookline.element;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useMemo;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One subscription to an element, which stays for as long as that element and its topic do. */
final class Listening implements Subscription {
  private @Nullable Element element;
  private @Nullable Object topic;
  private Subscription subscription = () -> {};

  /** Follows the element in {@code target}, which any render may have replaced. */
  static void use(
      Supplier<? extends @Nullable Element> target,
      Object topic,
      Function<Element, Subscription> subscribe) {
    Objects.requireNonNull(target, "The ref is null.");
    Listening listening = useMemo(deps(), Listening::new);
    useLayoutEffect(() -> listening.moveTo(target.get(), topic, subscribe));
    useLayoutEffect(deps(), () -> onCleanup(listening));
  }

  private void moveTo(
      @Nullable Element target, Object newTopic, Function<Element, Subscription> subscribe) {
    if (Objects.equals(target, element) && newTopic.equals(topic)) {
      return;
    }
    close();
    if (target != null) {
      element = target;
      topic = newTopic;
      subscription = subscribe.apply(target);
    }
  }

  @Override
  public void close() {
    subscription.close();
    element = null;
  }
}

package dev.hookline.element;

import static dev.hookline.Hooks.useLatest;
import static dev.hookline.Hooks.useState;

import dev.hookline.State;
import dev.hookline.Subscription;
import dev.hookline.element.BrowserHooks.Size;
import dev.hookline.html.Element;
import dev.hookline.html.Mutation;
import dev.hookline.internal.dom.Browser;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.engine.Scope;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bodies of the {@link BrowserHooks} that observe one element. */
final class ObserverHooks {
  private static final Size UNMEASURED = new Size(0, 0);

  private ObserverHooks() {}

  static Size useSize(Scope scope, Supplier<? extends @Nullable Element> target) {
    Browser browser = ComponentFiber.of(scope).browser();
    return useObserved(
        target,
        UNMEASURED,
        (element, tell) ->
            browser.watchSize(element, box -> tell.accept(new Size(box.width(), box.height()))));
  }

  static boolean useInView(Scope scope, Supplier<? extends @Nullable Element> target) {
    return useObserved(target, false, ComponentFiber.of(scope).browser()::watchInView);
  }

  static @Nullable Void useMutations(
      Scope scope,
      Supplier<? extends @Nullable Element> target,
      Consumer<List<Mutation>> observer) {
    Browser browser = ComponentFiber.of(scope).browser();
    Supplier<Consumer<List<Mutation>>> latest =
        useLatest(Objects.requireNonNull(observer, "The observer is null."));
    Listening.use(
        target,
        browser,
        element -> browser.watchMutations(element, changes -> latest.get().accept(changes)));
    return null;
  }

  /** What was observed of an element says nothing of the next one that the ref holds. */
  private static <T> T useObserved(
      Supplier<? extends @Nullable Element> target,
      T unknown,
      BiFunction<Element, Consumer<T>, Subscription> watch) {
    State<T> observed = useState(unknown);
    Listening.use(
        target,
        unknown,
        element -> {
          Subscription watching = watch.apply(element, observed.setter());
          return () -> {
            watching.close();
            observed.set(unknown);
          };
        });
    return observed.get();
  }
}

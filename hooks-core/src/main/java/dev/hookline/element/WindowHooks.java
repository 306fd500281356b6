package dev.hookline.element;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useSyncExternalStore;
import static dev.hookline.async.ActionHooks.useActionState;

import dev.hookline.async.ActionState;
import dev.hookline.internal.dom.Browser;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;

/** The bodies of the {@link BrowserHooks} that read or change the window. */
final class WindowHooks {
  private WindowHooks() {}

  static Location useLocation(Scope scope) {
    Browser browser = ComponentFiber.of(scope).browser();
    return new Location(
        useSyncExternalStore(deps(), browser::watchUrl, browser::url), browser, scope.root);
  }

  static boolean useMediaQuery(Scope scope, String query) {
    Objects.requireNonNull(query, "The media query is null.");
    ComponentFiber component = ComponentFiber.of(scope);
    Browser browser = component.browser();
    return useSyncExternalStore(
        deps(query),
        changed -> browser.watchMedia(query, changed),
        () -> !component.isHydrating() && browser.matchesMedia(query));
  }

  static ActionState<String, String> useCopy(Scope scope) {
    Browser browser = ComponentFiber.of(scope).browser();
    return useActionState(
        text -> browser.copy(Objects.requireNonNull(text, "The text to copy is null.")));
  }
}

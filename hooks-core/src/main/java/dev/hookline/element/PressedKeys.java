package dev.hookline.element;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useListener;

import dev.hookline.State;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.internal.engine.Scope;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The keys that are down. They are kept by their code, since one that goes down as {@code A} comes
 * up as {@code a} if Shift is let go first.
 */
record PressedKeys(Map<String, String> byCode) {
  private static final PressedKeys NONE = new PressedKeys(Map.of());

  static Set<String> use(Scope scope) {
    State<PressedKeys> pressed = useState(NONE);
    useListener(
        Target.DOCUMENT,
        EventType.named("keydown").capture(),
        event -> pressed.update(keys -> keys.with(event)));
    useListener(
        Target.DOCUMENT,
        EventType.named("keyup").capture(),
        event -> pressed.update(keys -> keys.without(event)));
    // A window that has lost the focus never hears the keys come up.
    useListener(Target.WINDOW, EventType.named("blur"), event -> pressed.set(NONE));
    return Collections.unmodifiableSet(new LinkedHashSet<>(pressed.get().byCode.values()));
  }

  private PressedKeys with(Event<?> down) {
    Map<String, String> more = new LinkedHashMap<>(byCode);
    more.put(codeOf(down), down.key());
    return new PressedKeys(more);
  }

  private PressedKeys without(Event<?> up) {
    // On macOS, a key that is let go while Meta is held sends no event.
    if (up.key().equals("Meta")) {
      return NONE;
    }
    Map<String, String> fewer = new LinkedHashMap<>(byCode);
    fewer.remove(codeOf(up));
    return new PressedKeys(fewer);
  }

  private static String codeOf(Event<?> event) {
    String code = event.keyboard().code();
    return code.isEmpty() ? event.key() : code;
  }
}

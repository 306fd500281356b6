package dev.hookline.test.dom.internal.host;

import dev.hookline.html.EventType;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An event that has happened in a real browser, with the state that it left controls in.
 *
 * @param related where the pointer comes from or goes to, or a form's submitter
 * @param modifiers the keys that are held: "Shift", "Control", "Alt" or "Meta"
 * @param flags whether each of these elements is now checked, selected or open
 * @param values what each of these fields now holds
 */
public record ReportedEvent(
    EventType<@Nullable Void> type,
    HostedElement target,
    @Nullable HostedElement related,
    String key,
    Set<String> modifiers,
    Map<HostedElement, Boolean> flags,
    Map<HostedElement, String> values) {}

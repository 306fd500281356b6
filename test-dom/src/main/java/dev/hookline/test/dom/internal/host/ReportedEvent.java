package dev.hookline.test.dom.internal.host;

import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.FormFile;
import java.util.List;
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
 * @param selection that of the target, if it is a field
 * @param data the text that an edit inserts
 */
public record ReportedEvent(
    EventType<@Nullable Void> type,
    HostedElement target,
    @Nullable HostedElement related,
    String key,
    Set<String> modifiers,
    Map<HostedElement, Boolean> flags,
    Map<HostedElement, String> values,
    Element.@Nullable Selection selection,
    Event.Mouse mouse,
    Event.Keyboard keyboard,
    String data,
    Carried carried) {

  /**
   * What is on the clipboard or being dragged.
   *
   * @param texts by media type, and empty where the browser tells only the type
   */
  public record Carried(Map<String, String> texts, List<FormFile> files) {}
}

package dev.hookline.test.dom.internal.host;

import org.jspecify.annotations.Nullable;

/**
 * Repeats on the page what a user did in a real browser. The page settles after each event, so the
 * next one meets fresh listeners.
 */
public interface EventReplay {
  /**
   * Applies the event's edits and dispatches it. The flags of a prevented event are put back.
   *
   * @return whether its default action should follow
   */
  boolean play(ReportedEvent event);

  /** Whether a disabled control keeps this type of event from the target. */
  boolean isBlocked(String type, HostedElement target);

  /** Whether a listener would hear the event, at its target or on the way. */
  boolean isHeard(ReportedEvent event);

  /**
   * Opens or closes a dialog or a popover as the browser has, with the events that follow. A
   * listener may keep a popover closed.
   *
   * @param invoker the button that did it, if any
   */
  void setLayer(HostedElement element, HostedElement.Layer layer, @Nullable HostedElement invoker);

  boolean canFocus(HostedElement element);

  /** Moves the focus, or drops it for null, with the events that follow. */
  void focus(@Nullable HostedElement element);

  /** Whether a test can press these keys, written as in {@code "Control+a"}. */
  boolean canPress(String keys);
}

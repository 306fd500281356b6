package dev.hookline.test.dom.internal.events;

import dev.hookline.html.Event;
import dev.hookline.html.Event.Button;
import java.util.Set;

/** What one event says of the mouse. */
public record MouseData(
    Button button,
    Set<Button> held,
    double x,
    double y,
    int clickCount,
    double wheelX,
    double wheelY)
    implements Event.Mouse {
  public static final MouseData NONE = new MouseData(Button.NONE, Set.of(), 0, 0, 0, 0, 0);

  public MouseData {
    held = Set.copyOf(held);
  }

  @Override
  public boolean isHeld(Button button) {
    return held.contains(button);
  }
}

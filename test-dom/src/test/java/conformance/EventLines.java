package conformance;

import static java.util.stream.Collectors.joining;

import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.html.Event.Button;
import dev.hookline.html.FormFile;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes an event as {@code action-watch.mjs} does. */
final class EventLines {
  private EventLines() {}

  static String describe(Event<?> event) {
    Event.Mouse mouse = event.mouse();
    Event.Keyboard keyboard = event.keyboard();
    return event.type()
        + " "
        + name(event.target())
        + part("related", name(event.relatedTarget()))
        + part("keys", modifiers(event))
        + part("button", name(mouse.button()))
        + part(
            "held",
            Stream.of(Button.values())
                .filter(mouse::isHeld)
                .map(EventLines::name)
                .collect(joining()))
        + part("at", pair(mouse.x(), mouse.y()))
        + part("count", mouse.clickCount() == 0 ? "" : String.valueOf(mouse.clickCount()))
        + part("wheel", pair(mouse.wheelX(), mouse.wheelY()))
        + part("key", event.key().equals(" ") ? "Space" : event.key())
        + part("code", keyboard.code())
        + part("repeat", keyboard.isRepeat() ? "true" : "")
        + part("input", keyboard.inputType())
        + transfer(event.transfer());
  }

  private static String part(String label, String value) {
    return value.isEmpty() ? "" : " " + label + "=" + value;
  }

  private static String name(@Nullable Element element) {
    return element == null ? "" : Objects.requireNonNullElse(element.attribute("id"), "body");
  }

  private static String name(Button button) {
    return button == Button.NONE ? "" : button.name().toLowerCase(Locale.ROOT);
  }

  private static String pair(double x, double y) {
    return x == 0 && y == 0 ? "" : (int) x + "," + (int) y;
  }

  private static String modifiers(Event<?> event) {
    String all =
        (event.shiftKey() ? "+shift" : "")
            + (event.ctrlKey() ? "+ctrl" : "")
            + (event.altKey() ? "+alt" : "")
            + (event.metaKey() ? "+meta" : "");
    return all.replaceFirst("\\+", "");
  }

  private static String transfer(Event.Transfer transfer) {
    if (transfer.types().contains("Files")) {
      return part(
          "files", transfer.files().stream().map(FormFile::name).collect(joining(",", "[", "]")));
    }
    return part(
        "data",
        transfer.types().stream()
            .sorted()
            .map(type -> "%s:%.24s".formatted(type, transfer.get(type)))
            .collect(joining(",")));
  }
}

package conformance;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.FormData;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays what Chromium did for a user's actions. */
class BrowserTracesConformanceTest {
  private static final List<String> EVENTS =
      List.of(
          "mousedown mouseup click keydown keyup input change focusin focusout submit reset invalid"
              .split(" "));

  @ParameterizedTest
  @ValueSource(strings = {"browser-traces", "user-traces"})
  void eventsFocusAndStateAreChromiums(String set) throws IOException {
    Conformance.replay(set, BrowserTracesConformanceTest::replay);
  }

  private static void replay(JsonObject recorded) {
    try (Screen screen = renderHtml(recorded.get("html").getAsString())) {
      List<String> log = new ArrayList<>();
      for (String type :
          recorded.has("events") ? Conformance.strings(recorded.get("events")) : EVENTS) {
        screen.on(EventType.named(type).capture(), event -> log.add(describe(event)));
      }
      int number = 0;
      for (JsonObject step : Conformance.objects(recorded.get("steps"))) {
        log.clear();
        perform(screen, step);
        String where = "step " + number++;
        assertEquals(Conformance.strings(step.get("log")), log, where);
        assertEquals(
            step.get("focus").getAsString(),
            Objects.requireNonNullElse(screen.focused().attribute("id"), "body"),
            where);
        for (Map.Entry<String, JsonElement> field : step.getAsJsonObject("state").entrySet()) {
          assertEquals(
              field.getValue().getAsString(),
              state(byId(screen, field.getKey()), field.getValue()),
              where + ", " + field.getKey());
        }
      }
    }
  }

  private static void perform(Screen screen, JsonObject step) {
    String action = step.get("do").getAsString();
    if (action.equals("press")) {
      screen.press(step.get("key").getAsString());
      return;
    }
    PageElement target = byId(screen, step.get("on").getAsString());
    switch (action) {
      case "click" -> target.click();
      case "doubleClick" -> target.doubleClick();
      case "focus" -> target.focus();
      case "type" -> target.type(step.get("text").getAsString());
      case "paste" -> target.paste(step.get("text").getAsString());
      default -> throw Conformance.unknown("action", action);
    }
  }

  private static String describe(Event<?> event) {
    String more = event.key().equals(" ") ? "Space" : event.key();
    if (event.type().equals("submit")) {
      event.preventDefault();
      FormData data = event.formData();
      more = data.urlEncoded();
      for (String name : data.names()) {
        // The recorder's URLSearchParams turns a file into this text.
        more =
            data.files(name).isEmpty()
                ? more
                : more.replaceAll(
                    "(?<=^|&)" + Pattern.quote(name) + "=[^&]*", name + "=%5Bobject+File%5D");
      }
    }
    return (event.type()
            + " "
            + Objects.requireNonNullElse(event.target().attribute("id"), "body")
            + " "
            + more)
        .strip();
  }

  private static String state(PageElement field, JsonElement expected) {
    if (!expected.getAsJsonPrimitive().isBoolean()) {
      return field.value();
    }
    return String.valueOf(
        field.tag().equals("input") ? field.isChecked() : field.attribute("open") != null);
  }

  private static PageElement byId(Screen screen, String id) {
    return screen.get(byCss("#" + id));
  }
}

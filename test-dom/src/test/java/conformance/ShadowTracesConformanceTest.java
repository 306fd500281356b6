package conformance;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShadowTracesConformanceTest {
  private static final EventType<Object> PING = EventType.named("ping");

  @Test
  void slotsStylesEventsAndTabsAreAsInChromium() throws IOException {
    Conformance.replay(
        "shadow-traces",
        recorded -> {
          try (Screen screen = renderHtml(recorded.get("html").getAsString())) {
            Map<String, PageElement> elements = new HashMap<>();
            screen.getAll(byCss("[id]")).forEach(element -> elements.put(id(element), element));
            checkSlots(elements, recorded.getAsJsonObject("assigned"));
            checkStyles(elements, recorded.getAsJsonObject("visible"));
            checkEvents(elements, recorded.get("events"));
            elements.get("first").click();
            for (String expected : Conformance.strings(recorded.get("tabs"))) {
              screen.press("Tab");
              assertThat(screen.focused()).as("focus").isEqualTo(elements.get(expected));
            }
          }
        });
  }

  private static void checkSlots(Map<String, PageElement> elements, JsonObject assigned) {
    for (Map.Entry<String, JsonElement> slot : assigned.entrySet()) {
      assertThat(elements.get(slot.getKey()).assignedElements())
          .as("assigned to %s", slot.getKey())
          .map(ShadowTracesConformanceTest::id)
          .isEqualTo(Conformance.strings(slot.getValue()));
    }
  }

  private static void checkStyles(Map<String, PageElement> elements, JsonObject visible) {
    Map<String, String> expected = new HashMap<>();
    visible.entrySet().forEach(tone -> expected.put(tone.getKey(), tone.getValue().getAsString()));
    Map<String, String> found = new HashMap<>();
    elements.forEach(
        (id, element) -> {
          if (element.isVisible() && !element.tag().equals("slot")) {
            found.put(id, element.style("--tone"));
          }
        });
    assertThat(found).as("visible").isEqualTo(expected);
  }

  private static void checkEvents(Map<String, PageElement> elements, JsonElement events) {
    List<String> log = new ArrayList<>();
    elements.forEach(
        (id, element) -> {
          element.on(PING.capture(), logger(log, "capture " + id));
          element.on(PING, logger(log, "bubble " + id));
        });
    for (JsonObject event : Conformance.objects(events)) {
      log.clear();
      EventType<Object> type = event.get("bubbles").getAsBoolean() ? PING.bubbles() : PING;
      type = event.get("composed").getAsBoolean() ? type.composed() : type;
      elements.get(event.get("on").getAsString()).dispatch(type, "detail");
      assertThat(log).as("%s", event).isEqualTo(Conformance.strings(event.get("log")));
    }
  }

  private static Handler<Object> logger(List<String> log, String listener) {
    return event -> log.add(listener + " " + event.target().attribute("id"));
  }

  private static String id(PageElement element) {
    return element.attribute("id");
  }
}

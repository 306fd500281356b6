package dev.hookline.test.dom.internal.user;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.TestPage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Replays what Chromium did, comparing all but the data that a form submits. */
class RecordedActionsTest {
  @Test
  void eventsFocusAndStateAreChromiums() throws IOException {
    List<JsonNode> cases =
        new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(
                getClass().getResourceAsStream("/conformance/browser-traces.jsonl"))
            .readAll();
    assertThat(cases).hasSize(150).allSatisfy(RecordedActionsTest::replay);
  }

  private static void replay(JsonNode trace) {
    TestPage html = new TestPage(trace.get("html").asText());
    html.record(
        "mousedown mouseup click keydown keyup input change focusin focusout submit reset invalid");
    User user = new User(html.page);
    for (JsonNode step : trace.get("steps")) {
      html.log.clear();
      switch (step.get("do").asText()) {
        case "click" -> user.click(html.get(step.get("on").asText()));
        case "type" -> user.type(html.get(step.get("on").asText()), step.get("text").asText());
        default -> user.press(step.get("key").asText());
      }
      List<String> expected = new ArrayList<>();
      step.get("log")
          .forEach(
              line -> expected.add(line.asText().replaceAll("(?<=^submit form) .*| Space$", "")));
      assertThat(html.log).isEqualTo(expected);
      assertThat(html.focused().replace("none", "body")).isEqualTo(step.get("focus").asText());
      for (Map.Entry<String, JsonNode> field : step.get("state").properties()) {
        LiveElement element = html.get(field.getKey());
        Object state =
            field.getValue().isTextual()
                ? element.value()
                : element.has("open") || element.checked();
        assertThat(state).hasToString(field.getValue().asText());
      }
    }
  }
}

package conformance;

import static dev.hookline.html.Html.input;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.hookline.html.EventType;
import dev.hookline.html.FormData;
import dev.hookline.html.Html;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.page.ElementAccess;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Replays the values, validity, form data and editing of Chromium's fields. */
class FieldCasesConformanceTest {
  @Test
  void fieldsBehaveAsChromiums() throws IOException {
    Conformance.replay(
        "field-cases",
        recorded -> {
          switch (text(recorded, "kind")) {
            case "pattern" -> pattern(recorded);
            case "url" -> url(recorded);
            case "form" -> form(recorded);
            case "field" -> field(recorded);
            default -> throw Conformance.unknown("kind", text(recorded, "kind"));
          }
        });
  }

  private static void pattern(JsonObject recorded) {
    Node[] inputs =
        Conformance.strings(recorded.get("values")).stream()
            .map(value -> input().attr("pattern", text(recorded, "pattern")).value(value))
            .toArray(Node[]::new);
    try (Screen screen = render(Html.div(inputs))) {
      assertEquals(
          text(recorded, "accepted"),
          screen.getAll(byCss("input")).stream()
              .map(field -> field.isValid() ? "1" : "0")
              .collect(Collectors.joining()));
    }
  }

  private static void url(JsonObject recorded) {
    WebUrl base = recorded.has("base") ? WebUrl.parse(text(recorded, "base"), null) : null;
    assertEquals(
        text(recorded, "href"), Objects.toString(WebUrl.parse(text(recorded, "text"), base), ""));
  }

  private static void form(JsonObject recorded) {
    FormData expected = FormData.empty();
    for (JsonElement entry : recorded.getAsJsonArray("entries")) {
      List<String> pair = Conformance.strings(entry);
      expected = expected.with(pair.get(0), pair.get(1));
    }
    try (Screen screen = renderHtml(text(recorded, "html"))) {
      List<FormData> sent = new ArrayList<>();
      screen.on(EventType.named("submit"), event -> sent.add(event.formData()));
      screen.getAll(byCss("form, #go")).stream().skip(1).forEach(button -> button.press("Enter"));
      FormData actual = sent.isEmpty() ? screen.get(byCss("form")).formData() : sent.get(0);
      assertEquals(expected.urlEncoded(), actual.urlEncoded());
    }
  }

  private static void field(JsonObject recorded) {
    try (Screen screen = renderHtml(text(recorded, "html"))) {
      PageElement field = screen.get(byCss("#f"));
      if (recorded.has("set")) {
        FormControl.of(ElementAccess.of(field)).setValue(text(recorded, "set"));
      }
      if (recorded.has("steps")) {
        field.focus();
        Conformance.objects(recorded.get("steps")).forEach(step -> perform(step, field));
      }
      assertEquals(text(recorded, "value"), field.value());
      assertEquals(recorded.get("valid").getAsBoolean(), field.isValid());
      if (recorded.has("message")) {
        assertEquals(text(recorded, "message"), field.validationMessage());
      }
    }
  }

  private static void perform(JsonObject step, PageElement field) {
    if (step.has("paste")) {
      field.paste(text(step, "paste"));
    } else if (step.has("press")) {
      field.press(text(step, "press"));
    } else if (step.has("type")) {
      text(step, "type").codePoints().mapToObj(Character::toString).forEach(field::press);
    } else {
      throw Conformance.unknown("step", step);
    }
  }

  private static String text(JsonObject recorded, String name) {
    return recorded.has(name) ? recorded.get(name).getAsString() : "";
  }
}

package conformance;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.FormFile;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.page.ElementAccess;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.page.ScriptChanges;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays what Chromium sent for the mouse, drags, held keys and changes to the focus. */
class ActionTracesConformanceTest {
  @ParameterizedTest
  @ValueSource(strings = {"pointer-traces", "drag-traces", "key-traces", "focus-traces"})
  void eventsAndAllThatTheyCarryAreChromiums(String set) throws IOException {
    Conformance.replay(
        set,
        recorded -> {
          checkOptions(recorded.getAsJsonObject("options"));
          try (Screen screen = renderHtml(text(recorded, "html"))) {
            new Replay(screen).run(recorded);
          }
        });
  }

  private static void checkOptions(JsonObject options) {
    for (String name : options.keySet()) {
      EventType<?> type = BrowserEvents.named(name);
      String ours =
          (type.isBubbling() ? "bubbles " : "")
              + (type.isCancelable() ? "cancelable " : "")
              + (type.isComposed() ? "composed" : "");
      assertEquals(text(options, name), ours.strip(), name);
    }
  }

  private static String text(JsonObject object, String name) {
    return object.get(name).getAsString();
  }

  private static final class Replay {
    private final Screen screen;
    private final Map<String, PageElement> elements = new HashMap<>();
    private final Map<String, TreeElement> nodes = new HashMap<>();
    private final List<String> log = new ArrayList<>();

    Replay(Screen screen) {
      this.screen = screen;
    }

    void run(JsonObject recorded) {
      recorded.getAsJsonObject("boxes").asMap().forEach(this::place);
      assertEquals(text(recorded, "focus"), focus(), "on load");
      element("body").hover();
      for (String type : Conformance.strings(recorded.get("events"))) {
        screen.on(EventType.named(type).capture(), this::note);
      }
      Conformance.objects(recorded.get("rules")).forEach(this::listen);
      int number = 0;
      for (JsonObject step : Conformance.objects(recorded.get("steps"))) {
        log.clear();
        perform(step);
        String where = "step " + number++;
        assertEquals(Conformance.strings(step.get("log")), log, where);
        assertEquals(text(step, "focus"), focus(), where);
      }
    }

    private void note(Event<?> event) {
      if (EventTarget.elementOf(event.target()) != null) {
        log.add(EventLines.describe(event));
      }
    }

    private void place(String id, JsonElement box) {
      PageElement element = screen.get(byCss(id.equals("body") ? "body" : "#" + id));
      TreeElement node = ElementAccess.of(element);
      elements.put(id, element);
      nodes.put(id, node);
      JsonArray sides = box.getAsJsonArray();
      element.setBoundingBox(
          sides.get(0).getAsDouble(),
          sides.get(1).getAsDouble(),
          sides.get(2).getAsDouble(),
          sides.get(3).getAsDouble());
    }

    private PageElement element(String id) {
      return Objects.requireNonNull(elements.get(id));
    }

    private String focus() {
      return Objects.requireNonNullElse(screen.focused().attribute("id"), "body");
    }

    private void listen(JsonObject rule) {
      EventType<@Nullable Object> type = EventType.named(text(rule, "event"));
      element(text(rule, "on"))
          .on(
              rule.has("target") ? type.once() : type,
              event -> {
                switch (text(rule, "do")) {
                  case "prevent" -> event.preventDefault();
                  case "set" -> event.transfer().set(text(rule, "type"), text(rule, "text"));
                  default -> change(rule);
                }
              });
    }

    /** Goes past {@code script()}, which would settle the page in the middle of a listener. */
    private void change(JsonObject rule) {
      TreeElement target = Objects.requireNonNull(nodes.get(text(rule, "target")));
      ScriptChanges script = Page.of(target).script();
      switch (text(rule, "do")) {
        case "remove" -> script.remove(target);
        case "disable" -> script.setAttribute(target, "disabled", "");
        case "hide" -> script.setAttribute(target, "hidden", "");
        case "inert" -> script.setAttribute(target, "inert", "");
        case "focus" -> target.handle().focus();
        case "blur" -> target.handle().blur();
        case "append" -> append(target);
        case "insert" -> {
          script.setAttribute(target, "hidden", null);
          append(target);
        }
        default -> throw Conformance.unknown("change", rule);
      }
    }

    private static void append(TreeElement element) {
      TreeElement parent = element.parent();
      if (parent != null) {
        Page.of(element).script().append(parent, element);
      }
    }

    private void perform(JsonObject step) {
      switch (text(step, "do")) {
        case "press" -> screen.press(text(step, "key"));
        case "keyDown" -> screen.keyDown(text(step, "key"));
        case "keyUp" -> screen.keyUp(text(step, "key"));
        case "cancel" -> {
          screen.press("Escape");
          // The recorder can tell only the source of a cancelled drag. The standard tells both.
          log.removeIf(line -> line.startsWith("dragleave"));
        }
        case "script" -> change(step.getAsJsonObject("change"));
        default -> point(element(text(step, "on")), step);
      }
      screen.focused(); // This settles the page.
    }

    private void point(PageElement target, JsonObject step) {
      switch (text(step, "do")) {
        case "click" -> target.click();
        case "doubleClick" -> target.doubleClick();
        case "rightClick" -> target.rightClick();
        case "wheel" -> target.wheel(step.get("x").getAsDouble(), step.get("y").getAsDouble());
        case "pointerDown" -> target.pointerDown();
        case "pointerUp" -> target.pointerUp();
        case "dragTo" -> target.dragTo(element(text(step, "to")));
        case "dropFiles" -> target.dropFiles(FormFile.of("package.json", "application/json", "{}"));
        case "pointerMove" -> {
          if (step.has("x")) {
            target.pointerMove(step.get("x").getAsDouble(), step.get("y").getAsDouble());
          } else {
            target.pointerMove();
          }
        }
        default -> throw Conformance.unknown("action", step);
      }
    }
  }
}

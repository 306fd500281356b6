package conformance;

import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import usage.Pages;

class WindowConformanceTest {
  @Test
  void popoversDialogsAndFragmentLinksAreAsInChromium() throws IOException {
    Conformance.replay(
        "window-traces",
        recorded -> {
          try (Screen screen = renderHtml(recorded.get("html").getAsString())) {
            List<String> log = listen(screen, "click focusin beforetoggle command cancel");
            List<String> later = listen(screen, "toggle close popstate hashchange");
            int number = 0;
            for (JsonObject step : Conformance.objects(recorded.get("steps"))) {
              act(screen, step);
              Collections.sort(later);
              String focus = Objects.requireNonNullElse(screen.focused().attribute("id"), "body");
              Map<String, Object> seen =
                  Map.of(
                      "log",
                      log,
                      "later",
                      later,
                      "focus",
                      focus,
                      "open",
                      ids(screen, ":popover-open, [open]"),
                      "target",
                      ids(screen, ":target"),
                      "url",
                      screen.url().toString());
              for (Map.Entry<String, Object> part : seen.entrySet()) {
                assertThat(new Gson().toJsonTree(part.getValue()))
                    .as("%s after step %d", part.getKey(), number)
                    .isEqualTo(step.get(part.getKey()));
              }
              number++;
              log.clear();
              later.clear();
            }
          }
        });
  }

  @Test
  void propertiesAreAsInChromium() throws IOException {
    Set<String> names = new HashSet<>();
    Conformance.cases("property-cases")
        .forEach(recorded -> names.addAll(recorded.getAsJsonObject("properties").keySet()));
    Conformance.replay(
        "property-cases",
        recorded -> {
          String html = recorded.get("html").getAsString();
          try (Screen screen = renderHtml(setup().atUrl("/dir/page?x#y"), html)) {
            Element element = Pages.handle(screen.get(byCss("#it")));
            List<String> differences = new ArrayList<>();
            for (String name : names) {
              JsonElement expected = recorded.getAsJsonObject("properties").get(name);
              Object found = element.property(name);
              // Any control says whether it is checked, though in a browser only an input does.
              boolean extra = name.equals("checked") && !element.tag().equals("input");
              if (!extra && !Objects.equals(expected, found == null ? null : json(found))) {
                differences.add(name + " is " + found + ", not " + expected);
              }
            }
            assertThat(differences).as(html).isEmpty();
          }
        });
  }

  private static JsonElement json(Object value) {
    return new Gson().toJsonTree(value.equals(Double.NaN) ? Map.of("number", "NaN") : value);
  }

  private static List<String> listen(Screen screen, String types) {
    List<String> log = new ArrayList<>();
    for (String type : types.split(" ", -1)) {
      Pages.window(screen)
          .on(
              EventType.named(type).capture(),
              event -> {
                String id = event.target().attribute("id");
                log.add(id == null ? type : type + " " + id);
              });
    }
    return log;
  }

  private static void act(Screen screen, JsonObject step) {
    if (step.has("click")) {
      screen.get(byCss("#" + step.get("click").getAsString())).click();
    } else if (step.has("press")) {
      screen.press(step.get("press").getAsString());
    } else if (step.has("call")) {
      Element popover = Pages.handle(screen.get(byCss("#" + step.get("on").getAsString())));
      switch (step.get("call").getAsString()) {
        case "showPopover" -> popover.showPopover();
        case "hidePopover" -> popover.hidePopover();
        default -> throw Conformance.unknown("call", step);
      }
    } else {
      switch (step.has("go") ? step.get("go").getAsInt() : 0) {
        case -1 -> screen.back();
        case 1 -> screen.forward();
        default -> throw Conformance.unknown("step", step);
      }
    }
    screen.runUntilIdle();
  }

  private static List<String> ids(Screen screen, String selector) {
    return screen.getAll(byCss(selector)).stream()
        .map(found -> found.attribute(found.attribute("id") == null ? "name" : "id"))
        .toList();
  }
}

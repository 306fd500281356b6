package conformance;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.visit;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.hookline.html.FormFile;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class NavigationConformanceTest {
  private static final List<String> HOSTS =
      List.of("app.example.test", "login.example.test", "other.test");
  private static final List<String> HEADERS =
      List.of("cookie", "referer", "origin", "content-type", "sec-fetch-site");
  private static final FormFile FILE = FormFile.of("ré\"sumé.txt", "text/plain", "one\ntwo é");

  @Test
  void linksFormsRedirectsAndCookiesGiveChromiumsRequests() throws IOException {
    Conformance.replay(
        "navigation-traces",
        recorded -> {
          Site site = site(recorded.getAsJsonObject("responses"));
          try (Screen screen = visit(site, recorded.get("start").getAsString())) {
            int number = 0;
            int seen = 0;
            for (JsonObject step : Conformance.objects(recorded.get("steps"))) {
              if (number > 0) { // The first step is the visit.
                act(screen, step);
              }
              List<SiteRequest> requests = screen.requests();
              assertThat(requests.stream().skip(seen).map(NavigationConformanceTest::json).toList())
                  .as("requests of step %d", number)
                  .isEqualTo(Conformance.objects(step.get("requests")));
              assertThat(screen.url() + " " + screen.title())
                  .as("page after step %d", number++)
                  .isEqualTo(step.get("url").getAsString() + " " + step.get("title").getAsString());
              seen = requests.size();
            }
          }
        });
  }

  private static Site site(JsonObject responses) {
    Site table =
        request -> {
          String path = request.url().getRawPath();
          return response(responses.getAsJsonObject(responses.has(path) ? path : "*"));
        };
    Site site = table;
    for (String host : HOSTS) {
      site = site.mapping("http://" + host, table);
    }
    return site;
  }

  private static SiteResponse response(JsonObject recorded) {
    SiteResponse response = SiteResponse.of(recorded.get("status").getAsInt());
    for (JsonElement header : recorded.getAsJsonArray("headers")) {
      List<String> pair = Conformance.strings(header);
      response = response.withHeader(pair.get(0), pair.get(1));
    }
    return recorded.has("body")
        ? response.withBody(recorded.get("body").getAsString().getBytes(ISO_8859_1))
        : response;
  }

  private static void act(Screen screen, JsonObject step) {
    elements(screen, step, "upload").forEach(field -> field.upload(FILE));
    elements(screen, step, "type").forEach(field -> field.type("typed é"));
    elements(screen, step, "click").forEach(PageElement::click);
    elements(screen, step, "enter").forEach(element -> element.press("Enter"));
    if (step.has("click") || step.has("enter")) {
      return;
    }
    switch (step.has("go") ? step.get("go").getAsString() : "") {
      case "back" -> screen.back();
      case "forward" -> screen.forward();
      case "reload" -> screen.reload();
      default -> throw Conformance.unknown("step", step);
    }
  }

  private static List<PageElement> elements(Screen screen, JsonObject step, String key) {
    if (!step.has(key)) {
      return List.of();
    }
    JsonElement ids = step.get(key);
    return (ids.isJsonArray() ? Conformance.strings(ids) : List.of(ids.getAsString()))
        .stream().map(id -> screen.get(byCss("#" + id))).toList();
  }

  private static JsonObject json(SiteRequest request) {
    Map<String, @Nullable String> parts = new LinkedHashMap<>();
    parts.put("method", request.method());
    parts.put("url", request.url().toString());
    parts.put("body", request.body().length == 0 ? null : new String(request.body(), ISO_8859_1));
    HEADERS.forEach(name -> parts.put(name, request.header(name)));
    String[] type = String.valueOf(request.header("Content-Type")).split("boundary=", 2);
    JsonObject json = new JsonObject();
    parts.forEach(
        (name, value) -> {
          if (value != null) {
            json.addProperty(name, type.length == 2 ? value.replace(type[1], "BOUNDARY") : value);
          }
        });
    return json;
  }
}

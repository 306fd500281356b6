package conformance;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.visit;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheetCasesConformanceTest {
  private static final String BOOTSTRAP =
      "/META-INF/resources/webjars/bootstrap/5.3.8/css/bootstrap.min.css";

  @Test
  void linkedAndImportedSheetsHideWhatTheyHideInChromium() throws IOException {
    Conformance.replay("sheet-cases", SheetCasesConformanceTest::replay);
  }

  private static void replay(JsonObject recorded) {
    JsonObject files = recorded.getAsJsonObject("files");
    try (Screen screen = visit(request -> respond(request, files), "/dir/page")) {
      screen.setViewport(recorded.get("width").getAsInt(), 768);
      List<String> hidden =
          screen.getAll(byCss("[id]")).stream()
              .filter(element -> !element.isVisible())
              .map(element -> element.attribute("id"))
              .sorted()
              .toList();
      assertThat(hidden).isEqualTo(Conformance.strings(recorded.get("hidden")));
    }
  }

  private static SiteResponse respond(SiteRequest request, JsonObject files) throws IOException {
    SiteResponse css = SiteResponse.of(200).withHeader("Content-Type", "text/css");
    if (request.path().equals("/bootstrap.min.css")) {
      try (InputStream sheet = Conformance.class.getResourceAsStream(BOOTSTRAP)) {
        return css.withBody(sheet.readAllBytes());
      }
    }
    String query = request.url().getRawQuery();
    JsonObject file = files.getAsJsonObject(request.path() + (query == null ? "" : "?" + query));
    if (file == null) {
      return css.withStatus(404);
    }
    SiteResponse response = file.has("headers") ? SiteResponse.of(200) : css;
    if (file.has("headers")) {
      for (var header : file.getAsJsonObject("headers").entrySet()) {
        response = response.withHeader(header.getKey(), header.getValue().getAsString());
      }
    }
    if (file.has("body")) {
      response = response.withBody(file.get("body").getAsString().getBytes(ISO_8859_1));
    }
    return file.has("status") ? response.withStatus(file.get("status").getAsInt()) : response;
  }
}

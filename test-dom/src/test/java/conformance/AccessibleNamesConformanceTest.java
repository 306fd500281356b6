package conformance;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccessibleNamesConformanceTest {
  private static final String SET = "accessible-names";

  @Test
  void namesAreThoseOfTheWebPlatformTests() throws IOException {
    // Tests run in the module's folder, one below the project's top.
    String given = System.getProperty("conformance.dir", "");
    Path file = Path.of(given.isEmpty() ? "../../shared/conformance" : given, SET + ".jsonl");
    List<String> misses = new ArrayList<>();
    int total = 0;
    for (JsonNode page : Conformance.cases(file)) {
      List<String> names = Conformance.strings(page.get("names"));
      total += names.size();
      try (Screen screen = renderHtml(page.get("html").asText())) {
        for (int i = 0; i < names.size(); i++) {
          String found = screen.get(byCss("[data-case='" + i + "']")).accessibleName();
          if (!found.equals(names.get(i))) {
            misses.add("%s %d: \"%s\", not \"%s\"".formatted(page.get("name"), i, found, names.get(i)));
          }
        }
      }
    }
    Conformance.report(SET, total - misses.size(), total);
    assertThat(total).isPositive();
    assertThat(misses).isEmpty();
  }
}

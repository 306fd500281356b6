package conformance;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class AccessibleNamesConformanceTest {
  private static final String SET = "accessible-names";

  /** The cases whose expected name Chromium does not give either. */
  private static final List<String> DISPUTED =
      List.of(
          // A no-break space at either end is expected to be trimmed.
          "comp_text_node 30",
          "comp_text_node 31",
          "comp_text_node 32",
          "comp_text_node 33",
          "comp_text_node 34",
          // The link's aria-labelledby names an id that is not in the page.
          "comp_name_from_content 47",
          // An image is expected to be read twice.
          "comp_name_from_content 48",
          // A title is expected to win over an empty alt.
          "comp_tooltip 5");

  @Test
  void namesAreThoseOfTheWebPlatformTests() throws IOException {
    // Tests run in the module's folder, one below the project's top.
    String given = System.getProperty("conformance.dir", "");
    Path file = Path.of(given.isEmpty() ? "../../shared/conformance" : given, SET + ".jsonl");
    Map<String, String> misses = new TreeMap<>();
    int total = 0;
    for (JsonObject page : Conformance.cases(file)) {
      List<String> names = Conformance.strings(page.get("names"));
      total += names.size();
      try (Screen screen = renderHtml(page.get("html").getAsString())) {
        for (int i = 0; i < names.size(); i++) {
          String found = screen.get(byCss("[data-case='" + i + "']")).accessibleName();
          if (!found.equals(names.get(i))) {
            misses.put(
                page.get("name").getAsString() + " " + i,
                "[" + found + "], not [" + names.get(i) + "]");
          }
        }
      }
    }
    Conformance.report(SET, total - misses.size(), total);
    assertThat(total).isPositive();
    DISPUTED.forEach(misses::remove);
    assertThat(misses).isEmpty();
  }
}

package conformance;

import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Violation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditConformanceTest {
  private static final String SET = "audit";

  @Test
  void aPageBreaksARuleJustWhenItsAuthorsSayThatItDoes() throws IOException {
    // Tests run in the module's folder, one below the project's top.
    String given = System.getProperty("conformance.dir", "");
    Path file = Path.of(given.isEmpty() ? "../../shared/conformance" : given, SET + ".jsonl");
    List<JsonObject> pages = Conformance.cases(file);
    List<String> misses = new ArrayList<>();
    for (JsonObject page : pages) {
      String rule = page.get("rule").getAsString();
      String name = rule + " " + page.get("name").getAsString();
      try (Screen screen = renderHtml(page.get("html").getAsString())) {
        List<Violation> found =
            screen.audit().stream().filter(violation -> violation.actRule().equals(rule)).toList();
        if (found.isEmpty() == page.get("fails").getAsBoolean()) {
          misses.add(name + ": " + found);
        }
      } catch (RuntimeException failure) {
        misses.add(name + ": " + failure);
      }
    }
    Conformance.report(SET, pages.size() - misses.size(), pages.size());
    assertThat(pages).isNotEmpty();
    assertThat(misses).isEmpty();
  }
}

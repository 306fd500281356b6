package docs;

import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.test.dom.Screen;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The sample under "A page to look at" in debugging.md. */
class DebuggingReportTest {
  @Test
  void oneCallWritesTheReport() {
    try (Screen screen = renderHtml("<h1>Owners</h1>")) {
      Path file = screen.writeReport();
      assertThat(file).content().contains("Owners");
    }
  }
}

package docs;

import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.internal.audit.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AuditJavaTest {
  private static final Path PAGE = Path.of("../docs/audit.md");

  @Test
  void thePageShowsARealFailure() throws IOException {
    var search = form(input().attr("type", "search"), button().attr("class", "lens"));
    try (Screen screen = render(search)) {
      Throwable failure = catchThrowable(() -> assertThat(screen).passesAudit());
      assertThat(Files.readString(PAGE)).containsIgnoringWhitespaces(failure.getMessage());
    }
  }

  @Test
  void thePageListsEveryRule() throws IOException {
    String page = Files.readString(PAGE);
    for (Rule rule : Rule.values()) {
      assertThat(page).containsIgnoringWhitespaces("| `" + rule + "` | " + rule.actId() + " |");
    }
  }
}

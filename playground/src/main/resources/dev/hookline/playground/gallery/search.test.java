import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void aLateAnswerToAnOldQueryIsIgnored() {
    try (Screen screen = render(SEARCH)) {
      screen.get(byLabel("Find a fish")).type("pi");
      assertThat(screen.get(byRole(Role.STATUS))).hasText("Searching");

      screen.advance(Duration.ofSeconds(2));
      assertThat(screen.get(byRole(Role.STATUS))).hasText("1 found");
      assertThat(screen.get(byRole(Role.LISTITEM))).hasText("Pike");
    }
  }
}

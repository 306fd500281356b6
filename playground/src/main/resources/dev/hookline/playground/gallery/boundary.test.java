import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void showsTheErrorAndRecovers() {
    try (Screen screen = render(ROD)) {
      for (int pull = 0; pull < 3; pull++) {
        screen.get(byRole(Role.BUTTON).named("Pull harder")).click();
      }
      assertThat(screen.get(byRole(Role.ALERT))).hasText("The line snapped at 3 kg.");

      screen.get(byRole(Role.BUTTON).named("Tie a new one")).click();
      assertThat(screen.get(byRole(Role.PARAGRAPH))).hasText("The line holds 0 kg.");
    }
  }
}

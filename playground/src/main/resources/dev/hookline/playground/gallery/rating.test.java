import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void reflectsAndAnnouncesTheChoice() {
    try (Screen screen = render(RATING)) {
      var host = screen.get(byCss("star-rating"));
      var ratings = host.record(RATE);
      screen.get(byRole(Role.BUTTON).named("4 of 5")).click();

      assertThat(host).hasAttribute("value", "4");
      assertEquals(List.of(4), ratings.details());
    }
  }
}

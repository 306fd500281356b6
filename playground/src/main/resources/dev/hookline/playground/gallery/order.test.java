import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void submitsTheStepperWithTheField() {
    try (Screen screen = render(ORDER)) {
      screen.get(byRole(Role.BUTTON).named("More")).click();
      screen.get(byLabel("Bait")).type("worms\n");
      assertThat(screen.get(byRole(Role.STATUS))).hasText("bait=worms&kilos=2");
    }
  }

  @Test
  void resetsTheStepper() {
    try (Screen screen = render(ORDER)) {
      screen.get(byRole(Role.BUTTON).named("More")).click();
      screen.get(byRole(Role.BUTTON).named("Start over")).click();
      assertThat(screen.get(byCss("form"))).hasFormValues(Map.of("kilos", "1"));
    }
  }
}

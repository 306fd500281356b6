import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void addsItsStep() {
    try (Screen screen = render(COUNTER.with(STEP, 5))) {
      screen.get(byRole(Role.BUTTON).named("Add 5")).doubleClick();
      assertThat(screen.get(byRole(Role.STATUS))).hasText("10");
    }
  }

  @Test
  void clearsOnlyWhenThereIsACount() {
    try (Screen screen = render(COUNTER)) {
      var clear = screen.get(byRole(Role.BUTTON).named("Clear"));
      assertThat(clear).isDisabled();
      screen.get(byRole(Role.BUTTON).named("Add 1")).click();
      clear.click();
      assertThat(screen.get(byRole(Role.STATUS))).hasText("0");
    }
  }
}

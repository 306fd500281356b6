import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void aLinkLeadsToAPageAndBackReturns() {
    try (Screen screen = render(setup().atUrl("/fish"), GUIDE)) {
      screen.get(byRole(Role.LINK).named("Pike")).click();
      assertThat(screen.get(byRole(Role.HEADING))).hasText("Pike").isFocused();

      screen.back();
      assertThat(screen.get(byRole(Role.LINK).current("page"))).hasText("Fish");
    }
  }

  @Test
  void anUnknownFishIsNotFound() {
    try (Screen screen = render(setup().atUrl("/fish/shark"), GUIDE)) {
      assertThat(screen.get(byRole(Role.HEADING))).hasText("Not found").isNotFocused();
    }
  }
}

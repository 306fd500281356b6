import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void aDraggedStepTakesThePlaceOfTheOneItIsDroppedOn() {
    try (Screen screen = render(SORTABLE)) {
      screen.get(byText("Cast")).dragTo(screen.get(byText("Strike")));
      assertThat(screen.getAll(byRole(Role.OPTION)).get(2)).hasText("Cast");
      assertThat(screen.get(byRole(Role.STATUS))).hasText("Cast is now 3 of 5");
    }
  }

  @Test
  void theKeyboardDoesTheSame() {
    try (Screen screen = render(SORTABLE)) {
      PageElement list = screen.get(byRole(Role.LISTBOX).named("Steps"));
      list.press("End");
      list.press("Alt+ArrowUp");
      assertThat(screen.get(byRole(Role.STATUS))).hasText("Land it is now 4 of 5");
      assertThat(list).isFocused();
    }
  }
}

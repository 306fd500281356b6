import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void theKeysChooseASuggestion() {
    try (Screen screen = render(AUTOCOMPLETE)) {
      PageElement field = screen.get(byRole(Role.COMBOBOX).named("Fish"));
      field.type("ch");
      assertThat(screen.get(byRole(Role.STATUS))).hasText("4 found");

      screen.press("ArrowUp");
      PageElement last = screen.get(byRole(Role.OPTION).selected(true));
      assertThat(field).isFocused().hasAttribute("aria-activedescendant", last.attribute("id"));

      screen.press("Enter");
      assertThat(field).hasValue("Tench").hasAttribute("aria-expanded", "false");
    }
  }

  @Test
  void anUnknownFishOpensNoList() {
    try (Screen screen = render(AUTOCOMPLETE)) {
      PageElement field = screen.get(byRole(Role.COMBOBOX));
      field.type("shark");
      screen.press("ArrowDown");
      assertThat(field).hasAttribute("aria-expanded", "false");
      assertThat(screen.get(byRole(Role.STATUS))).hasText("0 found");
    }
  }
}

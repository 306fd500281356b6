import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void addsTicksAndRemoves() {
    try (Screen screen = render(TODO_LIST)) {
      screen.get(byLabel("New todo")).type("Dig worms\nMend net\n");
      screen.get(byRole(Role.CHECKBOX).named("Dig worms")).check();
      assertThat(screen.get(byRole(Role.PARAGRAPH))).hasText("1 of 2 left");

      screen.get(byRole(Role.BUTTON).named("Remove Mend net")).click();
      assertThat(screen.get(byRole(Role.PARAGRAPH))).hasText("0 of 1 left");
    }
  }

  @Test
  void theHookWorksWithNoPage() {
    try (var hook = renderHook(() -> useTodos())) {
      hook.current().add().accept("Row out");
      assertEquals(List.of(new Todo(1, "Row out", false)), hook.current().all());
    }
  }
}

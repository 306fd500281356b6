package docs.examples;

import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.test.dom.Screen;
import docs.Printed;
import org.junit.jupiter.api.Test;

class ClickLoggerTest {
  @Test
  void eachEffectIsCleanedUpBeforeTheNext() {
    assertThat(Printed.linesOf(ClickLoggerTest::clickOnce))
        .containsExactly("Showing 0", "Cleaning up", "Showing 1", "Cleaning up");
  }

  private static void clickOnce() {
    try (Screen screen = render(Component.hostless("Counter").render(ClickLogger::counter))) {
      screen.get(byText("Add")).click();
    }
  }
}

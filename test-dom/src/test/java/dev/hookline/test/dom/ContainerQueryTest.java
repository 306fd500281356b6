package dev.hookline.test.dom;

import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ContainerQueryTest {
  private static final String CARDS =
      """
      <style>section { container: card / inline-size } @container card (width < 30em) { p { display: none } }</style>
      <section id=left><p>Left</p></section>
      <section><x-card><template shadowrootmode=open>
        <style>@container (width < 30em) { p { display: none } }</style><p>Right</p>
      </template></x-card></section>""";

  @Test
  void aContainerHasTheSizeOfTheViewportAtFirst() {
    try (Screen screen = renderHtml(CARDS)) {
      assertThat(screen.getAll(byRole(Role.PARAGRAPH))).hasSize(2);
      screen.setViewport(400, 800);
      assertThat(screen.getAll(byRole(Role.PARAGRAPH))).isEmpty();
    }
  }

  @Test
  void aStatedSizeDecidesForThatContainerAlone() {
    try (Screen screen = renderHtml(CARDS)) {
      assertThat(screen.get(byText("Left")).isVisible()).isTrue();
      screen.get(byCss("#left")).setSize(300, 100);
      assertThat(screen.get(byRole(Role.PARAGRAPH)).text()).isEqualTo("Right");

      screen.get(byCss("#left")).setSize(480, 100);
      screen.setViewport(400, 800);
      assertThat(screen.get(byRole(Role.PARAGRAPH)).text()).isEqualTo("Left");
    }
  }
}

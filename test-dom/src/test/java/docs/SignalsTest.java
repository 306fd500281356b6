package docs;

import static dev.hookline.Hooks.deps;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.live;
import static dev.hookline.html.Html.output;
import static dev.hookline.signal.Signals.useComputed;
import static dev.hookline.signal.Signals.useSignal;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.signal.Atom;
import dev.hookline.signal.Signal;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class SignalsTest {
  static final Component TALLY =
      Component.named("x-tally")
          .render(
              () -> {
                Atom<Integer> count = useSignal(0);
                Signal<Integer> doubled = useComputed(deps(), () -> count.get() * 2);
                return fragment(
                    button("Add")
                        .onClick(event -> count.update(n -> n + 1))
                        .attr("disabled", live(() -> count.get() > 9)),
                    output(doubled));
              });

  @Test
  void theTallyUpdatesWithNoRender() {
    try (Screen screen = render(TALLY)) {
      PageElement add = screen.get(byText("Add"));
      for (int i = 0; i < 10; i++) {
        assertThat(add).isEnabled();
        add.click();
      }
      assertThat(add).isDisabled();
      assertThat(screen.get(byCss("output"))).hasText("20");
      assertThat(screen.trace()).filteredOn(step -> step.contains("<x-tally> rendered")).hasSize(1);
    }
  }
}

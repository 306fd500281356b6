package docs;

import static dev.hookline.element.ElementHooks.useEvent;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Emitter;
import dev.hookline.element.Prop;
import dev.hookline.html.EventType;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  static final Prop<Integer> VALUE = Prop.ofInt("value").orElse(0).reflected();
  static final EventType<Integer> RATE = EventType.<Integer>named("rate").bubbles().composed();

  static final Component RATING =
      Component.named("star-rating")
          .props(VALUE)
          .shadow()
          .render(
              () -> {
                State<Integer> value = useProp(VALUE);
                Emitter<Integer> rate = useEvent(RATE);
                return div(
                    each(
                        List.of(1, 2, 3, 4, 5),
                        n ->
                            button(n <= value.get() ? "★" : "☆")
                                .key(n)
                                .attr("aria-label", n + " stars")
                                .onClick(
                                    event -> {
                                      value.set(n);
                                      rate.emit(n);
                                    })));
              });

  static Node page() {
    return div(RATING.with(VALUE, 3).on(RATE, event -> System.out.println(event.detail())));
  }

  @Test
  void aClickLightsTheStarsAndTellsTheParent() {
    try (Screen screen = render(page())) {
      assertThat(screen.getAll(byText("★"))).hasSize(3);
      assertThat(Printed.linesOf(screen.get(byLabel("4 stars"))::click)).containsExactly("4");
      assertThat(screen.getAll(byText("★"))).hasSize(4);
      assertEquals("4", screen.get(byCss("star-rating")).attribute("value"));
    }
  }
}

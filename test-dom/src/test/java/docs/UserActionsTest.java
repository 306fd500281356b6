package docs;

import static dev.hookline.element.ElementHooks.useEvent;
import static dev.hookline.html.Html.host;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.element.Emitter;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.EventLog;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class UserActionsTest {
  static final EventType<Integer> RATED = EventType.named("rated");

  static final Component THREE_STARS =
      Component.named("star-rating")
          .render(
              () -> {
                Emitter<Integer> rated = useEvent(RATED);
                return host()
                    .onKeyDown(event -> rated.emit(event.key().equals("ArrowRight") ? 4 : 3));
              });

  @Test
  void aLogHasTheEventThatAKeyCaused() {
    try (Screen screen = render(THREE_STARS)) {
      PageElement stars = screen.get(byCss("star-rating"));
      EventLog<Integer> ratings = stars.record(RATED);
      stars.dispatch("keydown", "ArrowRight"); // one event, with no default action
      assertThat(ratings.awaitNext().detail()).isEqualTo(4);
    }
  }
}

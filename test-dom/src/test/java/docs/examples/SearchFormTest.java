package docs.examples;

import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class SearchFormTest {
  @Test
  void isAccessible() {
    var search = form(label(text("Fish"), input().attr("type", "search")), button("Find"));
    try (Screen screen = render(search)) {
      assertThat(screen).passesAudit();
    }
  }
}

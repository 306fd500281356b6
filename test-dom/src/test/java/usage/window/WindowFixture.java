package usage.window;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;

import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.internal.dom.Browser;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.internal.page.ElementAccess;
import dev.hookline.test.dom.internal.page.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import usage.Pages;

/** One screen for a test, with its elements as the test and as a component see them. */
abstract class WindowFixture {
  final List<String> log = new ArrayList<>();
  Screen screen;

  void load(String html) {
    screen = renderHtml(html);
  }

  @AfterEach
  void closeScreen() {
    if (screen != null) {
      screen.close();
    }
  }

  PageElement get(String id) {
    return screen.get(byCss("#" + id));
  }

  Element handle(String id) {
    return Pages.handle(get(id));
  }

  Browser browser() {
    return Page.of(ElementAccess.of(screen.focused())).browser();
  }

  /** Logs these events as {@code TYPE TARGET}. */
  void listen(String... types) {
    for (String type : types) {
      Pages.window(screen)
          .on(EventType.named(type).capture(), event -> log.add(type + " " + name(event.target())));
    }
  }

  /** What has been logged since the last call, once all that is due has run. */
  List<String> heard() {
    screen.runUntilIdle();
    List<String> all = List.copyOf(log);
    log.clear();
    return all;
  }

  static String name(Element element) {
    return Objects.requireNonNullElse(element.attribute("id"), element.tag());
  }
}

package usage.actions;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.ul;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.FormFile;
import dev.hookline.html.Node;
import dev.hookline.test.dom.EventLog;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the recorded traces cannot show: renders in the middle of a gesture, and refusals. */
class GesturesTest {
  private final List<String> log = new ArrayList<>();

  private void listen(Screen screen, String... types) {
    for (String type : types) {
      screen.on(
          EventType.named(type).capture(), event -> log.add(type + " " + event.target().text()));
    }
  }

  @Test
  void aListMaySortItselfWhileAnItemIsDragged() {
    Component list =
        Component.named("test-case")
            .render(
                () -> {
                  State<List<String>> names = useState(List.of("a", "b", "c"));
                  return ul(
                      names.get().stream()
                          .map(
                              name ->
                                  li(name)
                                      .key(name)
                                      .attr("draggable", "true")
                                      .onDragEnter(event -> names.set(List.of("b", "c", "a")))
                                      .onDragOver(Event::preventDefault))
                          .toArray(Node[]::new));
                });
    try (Screen screen = render(list)) {
      listen(screen, "dragstart", "drop", "dragend", "click");
      screen.get(byText("a")).dragTo(screen.get(byText("c")));
      assertThat(log).containsExactly("dragstart a", "drop c", "dragend a");
      assertThat(screen.getAll(byCss("li")).get(2).text()).isEqualTo("a");
    }
  }

  @Test
  void aTargetMayShowOnlyOnceTheDragHasBegun() {
    Component bin =
        Component.named("test-case")
            .render(
                () -> {
                  State<Boolean> dragging = useState(false);
                  return div(
                      p("card").attr("draggable", "true").onDragStart(event -> dragging.set(true)),
                      p("bin")
                          .attr("id", "bin")
                          .attr("hidden", !dragging.get())
                          .onDragOver(Event::preventDefault));
                });
    try (Screen screen = render(bin)) {
      listen(screen, "drop");
      screen.get(byText("card")).dragTo(screen.get(byCss("#bin")));
      assertThat(log).containsExactly("drop bin");
    }
  }

  @Test
  void aTargetOutOfReachEndsTheDragAndFreesTheMouse() {
    try (Screen screen = renderHtml("<p id=a draggable=true>a</p><p id=b hidden>b</p>")) {
      listen(screen, "dragleave", "dragend", "click");
      PageElement source = screen.get(byCss("#a"));
      assertThatThrownBy(() -> source.dragTo(screen.get(byCss("#b"))))
          .hasMessageContaining("Cannot drag to <p id=\"b\">: it is hidden.");
      source.click();
      assertThat(log).containsExactly("dragleave a", "dragend a", "click a");
    }
  }

  @Test
  void whatNoHandCouldDoIsRefused() {
    try (Screen screen = renderHtml("<p>a</p>")) {
      PageElement text = screen.get(byText("a"));
      assertThatThrownBy(text::pointerUp).hasMessageContaining("no button is down");
      assertThatThrownBy(() -> screen.keyUp("Shift")).hasMessageContaining("it is not down");
      assertThatThrownBy(() -> text.wheel(0, Double.NaN)).hasMessageContaining("must be finite");
      assertThatThrownBy(text::dropFiles).hasMessageContaining("at least one file");
      text.pointerDown();
      assertThatThrownBy(text::click).hasMessageContaining("Call pointerUp() first");
    }
  }

  @Test
  void aFileInputTakesDroppedFiles() {
    try (Screen screen = renderHtml("<input type=file>")) {
      FormFile file = FormFile.of("a.txt", "text/plain", "a");
      screen.get(byCss("input")).dropFiles(file);
      assertThat(screen.get(byCss("input")).files()).containsExactly(file);
    }
  }

  @Test
  void theWheelScrollsTheNearestElementThatCanMove() {
    try (Screen screen =
        renderHtml(
            "<div id=x style='overflow: auto hidden'><div id=y style='overflow-y: scroll'><p>a")) {
      screen.on(
          EventType.named("scroll").capture(),
          event -> {
            Element.Scroll to = event.target().scrollPosition();
            log.add(event.target().attribute("id") + " " + to.left() + " " + to.top());
          });
      PageElement text = screen.get(byText("a"));
      text.wheel(0, 120);
      text.wheel(30, 0);
      text.wheel(0, -500);
      text.on(EventType.named("wheel"), Event::preventDefault);
      text.wheel(0, 120);
      assertThat(log).containsExactly("y 0.0 120.0", "x 30.0 0.0", "y 0.0 0.0");
    }
  }

  @Test
  void aRecordedEventKeepsItsDataButTakesNoMore() {
    try (Screen screen = renderHtml("<a href=/fish>a</a><p>b</p>")) {
      PageElement link = screen.get(byText("a"));
      link.setBoundingBox(10, 20, 100, 40);
      EventLog<?> starts = link.record("dragstart");
      link.dragTo(screen.get(byText("b")));
      Event<?> start = starts.awaitNext();
      assertThat(start.transfer().get("URL")).isEqualTo("http://localhost/fish");
      assertThat(start.mouse().x()).isEqualTo(60);
      assertThat(start.composedPath()).hasSize(5).startsWith(start.target());
      assertThatThrownBy(() -> start.transfer().set("text", "late"))
          .isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void onlyAClosedShadowRootIsLeftOutOfThePath() {
    String host = "<div><template shadowrootmode=%s><b>%<s</b></template></div>";
    try (Screen screen = renderHtml(host.formatted("open") + host.formatted("closed"))) {
      screen.on(EventType.named("click"), event -> log.add(event.composedPath().get(0).tag()));
      screen.get(byText("open")).click();
      PageElement inner = screen.get(byText("closed"));
      inner.on(EventType.named("click"), event -> log.add(event.composedPath().get(0).tag()));
      inner.click();
      assertThat(log).containsExactly("b", "b", "div");
    }
  }
}

package dev.hookline.test.dom;

import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.html.EventType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HtmlTest {
  @Test
  void aWholePageKeepsItsHeadAndAttributes() {
    try (Screen screen =
        renderHtml(
            "<!doctype html><html lang=fr><title>Hi</title><body class=a><svg viewBox='0 0 1 1'/>")) {
      assertThat(screen.page().getTitleText()).isEqualTo("Hi");
      assertThat(screen.get(byCss("html")).attribute("lang")).isEqualTo("fr");
      assertThat(screen.get(byCss("body.a > svg")).attribute("viewBox")).isEqualTo("0 0 1 1");
    }
  }

  @Test
  void aFragmentMayBeATableRow() {
    try (Screen screen = renderHtml(" <!-- row --><tr><td>a<td>b</tr>")) {
      assertThat(screen.get(byRole(Role.ROW)).getAll(byRole(Role.CELL))).hasSize(2);
    }
  }

  @Test
  void aTemplateThatIsNoShadowRootStaysInert() {
    try (Screen screen =
        renderHtml(
            "<div><template><p>a</template></div><ul><template shadowrootmode=open><p>b</template></ul>")) {
      assertThat(screen.getAll(byCss("p"))).isEmpty();
      assertThat(screen.getAll(byCss("template"))).hasSize(2);
    }
  }

  @Test
  void declarativeShadowRootsAreAttached() {
    try (Screen screen =
        renderHtml(
            """
            <x-card id=card><template shadowrootmode=open><button class=go><slot>None</slot>\
            </button><i hidden></i></template>Go</x-card>""")) {
      List<String> targets = new ArrayList<>();
      screen.on(EventType.named("click"), event -> targets.add(event.target().tag()));
      assertThat(screen.focused().node().getTagName()).isEqualTo("body");

      screen.get(byRole(Role.BUTTON).named("Go")).click();

      assertThat(targets).containsExactly("x-card");
      assertThat(screen.focused()).isEqualTo(screen.get(byCss("button.go")));
      assertThat(screen.getAll(byCss("i[hidden]"))).hasSize(1);
    }
  }
}

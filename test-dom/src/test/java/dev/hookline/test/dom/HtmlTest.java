package dev.hookline.test.dom;

import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.html.EventType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HtmlTest {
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

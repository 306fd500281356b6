package dev.hookline.test.dom.internal.tree;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.util.List;
import java.util.Random;
import org.htmlunit.html.DomNode;
import org.junit.jupiter.api.Test;

class TreeWalkTest {
  @Test
  void walksFollowEveryMoveThatATestMakesThroughHtmlUnit() {
    Random random = new Random(1);
    try (Screen screen =
        renderHtml("<p><b>a</b> <i><b>b</b></i></p><p hidden><i></i></p>".repeat(3))) {
      List<? extends DomNode> nodes =
          screen.getAll(byCss("body *")).stream().map(PageElement::node).toList();
      for (int move = 0; move < 200; move++) {
        DomNode moved = nodes.get(random.nextInt(nodes.size()));
        DomNode target = nodes.get(random.nextInt(nodes.size()));
        if (moved.isAncestorOf(target)) {
          continue;
        }
        if (random.nextBoolean()) {
          target.appendChild(moved);
        } else {
          target.insertBefore(moved);
        }
        for (String selector : List.of("body *", "p > b", "i + b", "[hidden] i")) {
          assertThat(screen.getAll(byCss(selector)).stream().<DomNode>map(PageElement::node))
              .as("%s after move %d", selector, move)
              .containsExactlyElementsOf(screen.page().querySelectorAll(selector));
        }
        for (PageElement element : screen.getAll(byCss("body *"))) {
          assertThat(element.isVisible()).isEqualTo(element.node().closest("[hidden]") == null);
        }
      }
    }
  }

  @Test
  void collapsingGivesWhatARegexGives() {
    Random random = new Random(1);
    for (int i = 0; i < 2_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(6), 0, 5).forEach(at -> text.append("aa  \n".charAt(at)));
      assertThat(Whitespace.collapse(text))
          .isEqualTo(text.toString().replaceAll("\\s+", " ").trim());
    }
  }
}

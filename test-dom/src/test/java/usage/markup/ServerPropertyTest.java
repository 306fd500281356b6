package usage.markup;

import static dev.hookline.Hooks.useId;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.host;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.markup;
import static dev.hookline.html.Html.pre;
import static dev.hookline.html.Html.raw;
import static dev.hookline.html.Html.section;
import static dev.hookline.html.Html.slot;
import static dev.hookline.html.Html.span;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.html.Html.table;
import static dev.hookline.html.Html.tbody;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.hydrate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import usage.Pages;

class ServerPropertyTest {
  static final Prop<String> LABEL = Prop.ofString("label").reflected();
  static final Prop<Node> BODY = Prop.of("body");
  static final Component SHADOW =
      Component.named("x-shadow")
          .props(LABEL, BODY)
          .shadow()
          .styles(":host > b { color: red }")
          .render(() -> host(useProp(BODY).get(), slot()).id(useId()));
  static final Component LIGHT =
      Component.named("x-light").styles("b { top: 0 }").render(() -> section(slot(), text("end")));
  static final Component BARE =
      Component.hostless("Bare").props(BODY).render(() -> useProp(BODY).get());

  @Test
  void serverRenderingParsedBackEqualsADirectMountAndHydratesCleanly() {
    for (int seed = 0; seed < 200; seed++) {
      Node node = tree(new Random(seed), 4);
      String html = renderToString(node);
      String direct = Pages.mounted(node);
      assertThat(Pages.parsed(html)).as("seed %d", seed).isEqualTo(direct);
      try (Screen screen = hydrate(html, node)) {
        assertThat(screen.mismatches()).as("seed %d", seed).isEmpty();
        assertThat(Pages.outline(screen)).as("seed %d", seed).isEqualTo(direct);
      }
    }
  }

  @Test
  void hydratingAnyOtherMarkupEndsAsADirectMountDoes() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Node node = div(trees(random, 3));
      Node other = div(trees(random, 3));
      try (Screen screen = hydrate(renderToString(other), node)) {
        assertThat(Pages.outline(screen)).as("seed %d", seed).isEqualTo(Pages.mounted(node));
        assertThat(screen.mismatches().isEmpty())
            .as("seed %d", seed)
            .isEqualTo(renderToString(node).equals(renderToString(other)));
        screen.rerender(raw("<hr>"));
        assertThat(Pages.outline(screen)).isEqualTo("<hr></>");
      }
    }
  }

  private static Node[] trees(Random random, int depth) {
    return Stream.generate(() -> random.nextInt(8) == 0 ? null : tree(random, depth - 1))
        .limit(random.nextInt(5))
        .toArray(Node[]::new);
  }

  private static Node tree(Random random, int depth) {
    String text =
        random.nextInt(5) == 0 ? "" : Pages.HOSTILE.get(random.nextInt(Pages.HOSTILE.size()));
    return switch (depth == 0 ? random.nextInt(4) : 2 + random.nextInt(10)) {
      case 0 -> input().attr("value", text).disabled(random.nextBoolean());
      case 1 -> pre(text);
      case 2 -> text(text);
      case 3 -> markup("<svg viewBox='0 0 1 1'><text x={}>{}</text></svg>", text, text);
      case 4 -> div(trees(random, depth)).attr("title", text);
      case 5 -> fragment(trees(random, depth));
      case 6 ->
          SHADOW
              .with(LABEL, text)
              .with(BODY, tree(random, depth - 1))
              .children(trees(random, depth));
      case 7 -> LIGHT.children(trees(random, depth));
      case 8 -> BARE.with(BODY, tree(random, depth - 1));
      case 9 -> suspense(text("never"), trees(random, depth));
      case 10 -> table(tbody(markup("<tr><td>{}</td></tr>", tree(random, depth - 1))));
      default -> span(trees(random, depth));
    };
  }
}

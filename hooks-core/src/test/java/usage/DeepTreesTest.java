package usage;

import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.element.ServerRendering.renderToStringAsync;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.element;
import static dev.hookline.html.Html.slot;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.html.Html.text;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Html;
import dev.hookline.html.Node;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.BlockElementSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.Shapes;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Each test has half of a default stack, which leaves the other half to a real caller. */
class DeepTreesTest {
  private static final int DEPTH = 1_990;
  private static final Prop<Node> BODY = Prop.of("body");
  private static final Component PASS =
      Component.hostless("Pass").props(BODY).render(() -> useProp(BODY).get());

  private static void onSmallStack(Runnable test) throws Exception {
    FutureTask<Boolean> task = new FutureTask<>(test, true);
    new Thread(null, task, "small-stack", 512 * 1024).start();
    task.get();
  }

  private static Node nest(int depth, UnaryOperator<Node> wrap, Node innermost) {
    Node node = innermost;
    for (int i = 0; i < depth; i++) {
      node = wrap.apply(node);
    }
    return node;
  }

  private static Component light(Node content) {
    return Component.named("x-light").styles("b{top:0}").render(() -> content);
  }

  @Test
  void elementsRenderUpToTheLimit() throws Exception {
    onSmallStack(
        () -> {
          Node deep = nest(DEPTH, Html::div, text("a"));
          String html = "<div>".repeat(DEPTH) + "a" + "</div>".repeat(DEPTH);
          assertThat(renderToString(deep)).isEqualTo(html);
          assertThat(renderToStringAsync(deep, ofSeconds(60)).join()).isEqualTo(html);
          assertThat(renderToString(light(deep))).contains(html);
          assertThat(renderToString(element("select", element("option", deep)).value("a")))
              .contains("<option selected");
        });
  }

  @Test
  void soDoesEveryOtherKindOfNode() throws Exception {
    Component shadow = Component.named("x-shadow").shadow().render(() -> slot());
    onSmallStack(
        () -> {
          assertThat(renderToString(nest(DEPTH, Html::fragment, text("a")))).isEqualTo("a");
          assertThat(renderToString(nest(DEPTH, body -> PASS.with(BODY, body), text("a"))))
              .isEqualTo("a");
          assertThat(renderToString(nest(DEPTH / 2, body -> suspense(null, body), text("a"))))
              .isEqualTo("a");
          assertThat(renderToString(nest(DEPTH / 2, shadow::children, b("a"))))
              .contains("<b>a</b>");
          assertThat(renderToString(light(slot()).children(nest(DEPTH, Html::fragment, b("a")))))
              .contains("<b>a</b>");
        });
  }

  @Test
  void aTreePastTheLimitIsRefused() throws Exception {
    Node deep = nest(50_000, Html::div, text("a"));
    onSmallStack(
        () -> {
          assertThatThrownBy(() -> renderToString(deep))
              .hasMessageContaining("more than 2000 levels");
          assertThatThrownBy(() -> renderToString(light(deep)))
              .hasMessageContaining("more than 2000 levels");
        });
  }

  @Test
  void nodesOfAnyDepthCanBeComparedHashedAndPrinted() throws Exception {
    List<UnaryOperator<Node>> kinds =
        List.of(
            Html::div, Html::fragment, body -> suspense(null, body), body -> PASS.with(BODY, body));
    onSmallStack(
        () -> {
          for (UnaryOperator<Node> kind : kinds) {
            Node deep = nest(50_000, kind, text("a"));
            assertThat(deep)
                .isEqualTo(nest(50_000, kind, text("a")))
                .hasSameHashCodeAs(nest(50_000, kind, text("a")))
                .isNotEqualTo(nest(50_000, kind, text("b")));
            assertThat(deep.toString()).containsAnyOf("a", "<Pass>");
          }
        });
  }

  @Test
  void soCanTheShapesOfKotlinsBlocks() throws Exception {
    onSmallStack(
        () ->
            assertThat(shapeAround("b"))
                .isEqualTo(shapeAround("b"))
                .isNotEqualTo(shapeAround("i")));
  }

  private static int shapeAround(String tag) {
    NodeSpec node = NodeSpec.of(element(tag));
    for (int i = 0; i < 50_000; i++) {
      node = new BlockElementSpec("div", null, Binding.NONE, new NodeSpec[] {node});
    }
    return Shapes.of(node);
  }
}

package usage.widgets;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useErrorBoundary;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ChannelHooks.useChannel;
import static dev.hookline.element.ChannelHooks.useChannelHost;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.portal;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Dispatcher;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.ComponentChannel;
import dev.hookline.html.Node;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChannelTest {
  private static final ComponentChannel<String> LINE = ComponentChannel.named("line");

  private final List<String> heard = new ArrayList<>();

  private Component member(String name) {
    return Component.hostless(name)
        .render(
            () -> {
              Dispatcher<String> send =
                  useChannel(LINE, message -> heard.add(name + " " + message));
              return button(name).onClick(event -> send.accept("from " + name));
            });
  }

  private Component host(String name, Node content) {
    return Component.hostless(name)
        .render(
            () -> {
              Dispatcher<String> send =
                  useChannelHost(LINE, message -> heard.add(name + " " + message));
              return div(button(name).onClick(event -> send.accept("from " + name)), content);
            });
  }

  @Test
  void messagesGoUpToTheNearestHostAndDownToAllOfItsMembers() {
    Node inner = host("inner", member("c"));
    try (var screen = render(host("outer", fragment(member("a"), portal(member("b")), inner)))) {
      List.of("b", "c", "outer").forEach(name -> screen.get(byText(name)).click());
      assertThat(heard)
          .containsExactly("outer from b", "inner from c", "a from outer", "b from outer");
    }
  }

  @Test
  void aMemberThatHasGoneHearsNothing() {
    Component member = member("a");
    Component host =
        Component.hostless("Host")
            .render(
                () -> {
                  State<Boolean> shown = useState(true);
                  Dispatcher<String> send = useChannelHost(LINE, message -> {});
                  useEffect(deps(shown), () -> send.accept("shown " + shown.get()));
                  return div(
                      button("Hide").onClick(event -> shown.set(false)),
                      shown.get() ? member : null);
                });
    try (var screen = render(host)) {
      screen.get(byText("Hide")).click();
      assertThat(heard).containsExactly("a shown true");
    }
  }

  @Test
  void whatAHandlerThrowsGoesToItsBoundary() {
    Component member = member("a");
    Component host =
        Component.hostless("Host")
            .render(
                () -> {
                  Throwable error = useErrorBoundary().error();
                  useChannelHost(
                      LINE,
                      message -> {
                        throw new IllegalStateException(message);
                      });
                  return error == null ? member : p("Failed " + error.getMessage());
                });
    try (var screen = render(host)) {
      screen.get(byText("a")).click();
      assertThat(screen.text()).isEqualTo("Failed from a");
    }
  }

  @Test
  void aChannelWithNoHostIsAnError() {
    assertThatThrownBy(() -> render(member("a"))).hasMessageContainingAll("\"line\"", "no host");
  }
}

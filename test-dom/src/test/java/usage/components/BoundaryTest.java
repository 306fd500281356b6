package usage.components;

import static dev.hookline.Hooks.useErrorBoundary;
import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.section;
import static dev.hookline.html.Html.slot;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.ErrorBoundary;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BoundaryTest {
  private static final Component FRAGILE =
      Component.hostless("Fragile")
          .render(
              () -> {
                State<Boolean> broken = useState(false);
                if (broken.get()) {
                  throw new IllegalStateException("broke");
                }
                return button("Break").onClick(event -> broken.set(true));
              });

  private static Node useFallbackOr(Node content) {
    ErrorBoundary boundary = useErrorBoundary();
    return boundary.error() == null
        ? content
        : button("Retry, it " + boundary.error().getMessage()).onClick(event -> boundary.reset());
  }

  private static void breakAndRetry(Node page) {
    try (Screen screen = render(div(p("outside"), page))) {
      screen.get(byText("Break")).click();
      assertThat(screen.query(byText("Break"))).isEmpty();
      screen.get(byText("Retry, it broke")).click();
      assertThat(screen.getAll(byRole(Role.BUTTON)))
          .extracting(PageElement::text)
          .containsExactly("Break");
      assertThat(screen.query(byText("outside"))).isPresent();
    }
  }

  @Test
  void theNearestBoundaryShowsItsFallbackAndStartsAfreshOnReset() {
    Component inner = Component.hostless("Inner").render(() -> useFallbackOr(section(FRAGILE)));
    breakAndRetry(
        Component.hostless("Outer")
            .render(() -> useErrorBoundary().error() == null ? inner : null));
  }

  @Test
  void aBoundaryCatchesForTheChildrenGivenToIt() {
    breakAndRetry(
        Component.named("x-guard").shadow().render(() -> useFallbackOr(slot())).children(FRAGILE));
  }

  @Test
  void aHandlersErrorFailsTheTestAndLeavesThePageAlive() {
    try (Screen screen =
        render(
            button("x")
                .onClick(
                    event -> {
                      throw new IOException("handler");
                    }))) {
      assertThatThrownBy(() -> screen.get(byText("x")).click()).isInstanceOf(IOException.class);
      assertThat(screen.text()).isEqualTo("x");
    }
  }
}

package docs;

import static dev.hookline.Hooks.deps;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ServerRendering.renderTo;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.element.ServerRendering.renderToStringAsync;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.h1;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.hydrate;
import static docs.ComponentsTest.RATING;
import static docs.ComponentsTest.VALUE;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ServerRenderingTest {
  record Response(StringWriter getWriter) {}

  @Test
  void onlyTheAsyncFormWaitsForALoad() throws IOException {
    var name = new CompletableFuture<String>();
    Component user =
        Component.hostless("User")
            .render(
                () -> {
                  String loaded = useFutureValue(deps(), abort -> name);
                  return h1(loaded);
                });
    Node page = suspense(p("Loading"), user);
    var response = new Response(new StringWriter());

    String html = renderToString(RATING.with(VALUE, 3));
    renderTo(response.getWriter(), page);
    CompletableFuture<String> loaded = renderToStringAsync(page, ofSeconds(2));

    name.complete("Ada");
    assertThat(html)
        .startsWith("<star-rating value=\"3\"><template shadowrootmode=\"open\">")
        .endsWith("</template></star-rating>");
    assertThat(response.getWriter().toString()).contains("<p>Loading</p>");
    assertThat(loaded.join()).contains("<h1>Ada</h1>").doesNotContain("Loading");
  }

  @Test
  void aHydratedPageResponds() {
    var clicks = new AtomicInteger();
    Node page = button("Add").onClick(event -> clicks.incrementAndGet());
    try (Screen screen = hydrate(renderToString(page), page)) { // DomTests.hydrate
      assertEquals(List.of(), screen.mismatches());
      screen.get(byRole(Role.BUTTON).named("Add")).click();
    }
    assertEquals(1, clicks.get());
  }
}

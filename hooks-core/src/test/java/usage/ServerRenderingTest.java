package usage;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ServerRendering.renderTo;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.element.ServerRendering.renderToStringAsync;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.element;
import static dev.hookline.html.Html.i;
import static dev.hookline.html.Html.markup;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.raw;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.html.Html.text;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.async.AbortSignal;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Html;
import dev.hookline.html.Node;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class ServerRenderingTest {
  static final Prop<Integer> VALUE = Prop.ofInt("value").orElse(3).reflected();

  private final CompletableFuture<String> name = new CompletableFuture<>();
  private final CompletableFuture<AbortSignal> started = new CompletableFuture<>();
  private final Component greeting =
      Component.named("x-greeting")
          .render(
              () ->
                  p(
                      text(
                          useFutureValue(
                              deps("ada"),
                              abort -> {
                                started.complete(abort);
                                return name;
                              }))));
  private final Node page = suspense(i("Loading"), greeting);

  @Test
  void writesShadowRootsStylesAndPropsWithNoEffectAndNoHtmlUnit() throws IOException {
    List<String> ran = new ArrayList<>();
    Component rating =
        Component.named("x-rating")
            .props(VALUE)
            .delegatesFocus()
            .styles("b{top:0}")
            .render(
                () -> {
                  useEffect(() -> ran.add("effect"));
                  useLayoutEffect(() -> ran.add("layout"));
                  return b("*".repeat(useProp(VALUE).get())).onClick(event -> {});
                });
    StringWriter out = new StringWriter();
    renderTo(out, raw("<x-rating>light<br></x-rating>"), rating);
    assertThat(out)
        .hasToString(
            "<x-rating value=\"3\"><template shadowrootmode=\"open\" shadowrootdelegatesfocus><style>b{top:0}</style><b>***</b></template>light<br></x-rating>");
    assertThat(ran).isEmpty();
    assertThatThrownBy(() -> Class.forName("org.htmlunit.WebClient"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void onlyMarkupLoadsTheParser() throws Exception {
    URL[] core = {Html.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader alone = new URLClassLoader(core, ClassLoader.getPlatformClassLoader())) {
      Class<?> html = alone.loadClass(Html.class.getName());
      assertThat(html.getMethod("p", String.class).invoke(null, "a")).hasToString("<p>a</p>");
      assertThatThrownBy(() -> html.getMethod("raw", String.class).invoke(null, "a"))
          .cause()
          .hasMessageContaining("jsoup");
    }
  }

  @Test
  void aWholePageGetsADoctype() {
    assertThat(
            renderToString(markup("<!doctype html><html lang={}><title>{}</title><p>a", "en", "<")))
        .isEqualTo(
            "<!DOCTYPE html><html lang=\"en\"><head><title>&lt;</title></head><body><p>a</p></body></html>");
  }

  @Test
  void thePlainFormShowsFallbacksAndAbortsTheirLoads() {
    assertThat(renderToString(page)).isEqualTo("<i>Loading</i>");
    assertThat(started.join().isAborted()).isTrue();
  }

  @Test
  void theAsyncFormWaitsForSuspendedRenders() {
    CompletableFuture<String> html = renderToStringAsync(page, ofSeconds(30));
    started.join();
    assertThat(html).isNotDone();
    name.complete("Ada");
    assertThat(html.join()).isEqualTo("<x-greeting><p>Ada</p></x-greeting>");
  }

  @Test
  void aTimeOutNamesWhatIsStillLoading() {
    assertThatThrownBy(renderToStringAsync(page, ofMillis(1))::join)
        .cause()
        .isInstanceOf(TimeoutException.class)
        .hasMessageContainingAll(
            "after 1 ms", "useFutureValue (hook 1) of <x-greeting> is loading", "ada");
    assertThat(started.join().isAborted()).isTrue();
  }

  @Test
  void aFailureReachesTheCallerAndNothingIsWritten() {
    RuntimeException down = new RuntimeException("down");
    name.completeExceptionally(down);
    StringWriter out = new StringWriter();
    assertThatThrownBy(() -> renderTo(out, div(p("a"), page))).isSameAs(down);
    assertThat(out).hasToString("");
    assertThatThrownBy(renderToStringAsync(page, ofSeconds(30))::join).cause().isSameAs(down);
  }

  @Test
  void whatHtmlCannotCarryIsRefused() {
    assertThatThrownBy(() -> renderToString(element("br", "a"))).hasMessageContaining("no end tag");
    assertThatThrownBy(() -> renderToString(element("textarea", b("a"))))
        .hasMessageContaining("only text");
  }
}

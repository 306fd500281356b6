package usage.widgets;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.element.BrowserHooks.useLocation;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.a;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.nav;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.span;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Ref;
import dev.hookline.element.Component;
import dev.hookline.element.Location;
import dev.hookline.html.Node;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationTest {
  private final Ref<Location> here = new Ref<>(null);

  private Component showing(Node... content) {
    return Component.hostless("Router")
        .render(
            () -> {
              here.set(useLocation());
              return div(output(here.get().path()), nav(content).onClick(here.get()::follow));
            });
  }

  private Location at(String url) {
    renderToString(URI.create(url), showing());
    return here.get();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /                   | /                  | {}
          /users              | /users/            | {}
          /users              | /users/7           |
          /users/:id          | /users             |
          /users/:id          | /Users/7           |
          /users/:id/posts/:n | /users/7/posts/2?x | {id=7, n=2}
          /tags/:tag          | /tags/a%2Fb+c%20d  | {tag=a/b+c d}
          /café               | /caf%C3%A9         | {}
          /files/*path        | /files/a/b.txt     | {path=a/b.txt}
          /files/*path        | /files             | {path=}
          /files/:id/*path    | /files             |
          """)
  void aPatternMatchesWholeSegments(String pattern, String url, String parameters) {
    assertThat(at(url).match(pattern).map(Object::toString).orElse(null)).isEqualTo(parameters);
  }

  @ParameterizedTest
  @ValueSource(strings = {"users", "/a/:", "/:id/:id", "/*rest/more"})
  void aMalformedPatternIsRefusedWhateverThePath(String pattern) {
    assertThatThrownBy(() -> at("/other").match(pattern)).hasMessageContaining("no route pattern");
  }

  @Test
  void theQueryAndFragmentAreDecoded() {
    Location location = at("/find?q=a+b%26c&tag=1&tag=2&flag#top%20part");
    assertThat(location.query("q")).isEqualTo("a b&c");
    assertThat(location.queryAll("tag")).containsExactly("1", "2");
    assertThat(location.query("flag")).isEmpty();
    assertThat(location.query("none")).isNull();
    assertThat(location.fragment()).isEqualTo("top part");
  }

  @Test
  void pushReplaceAndBackShareOneHistoryWithTheTest() {
    try (var screen = render(setup().atUrl("/users"), showing())) {
      here.get().push("/users/7");
      here.get().push("8?tab=posts");
      here.get().replace("9");
      assertThat(screen.text()).isEqualTo("/users/9");
      screen.back();
      assertThat(screen.text()).isEqualTo("/users/7");
      here.get().back();
      assertThat(screen.url()).hasPath("/users");
      here.get().forward();
      assertThat(screen.text()).isEqualTo("/users/7");
    }
  }

  @Test
  void anAddressThatNoUriAllowsStillReads() {
    try (var screen = render(showing())) {
      here.get().push("/100%/a b|c?q=50%&r=[é]#{x}");
      assertThat(screen.text()).isEqualTo("/100%/a b|c");
      assertThat(here.get().query("q")).isEqualTo("50%");
      assertThat(here.get().query("r")).isEqualTo("[é]");
    }
  }

  @Test
  void anotherOriginIsRefusedAtTheCall() {
    try (var screen = render(showing())) {
      assertThatThrownBy(() -> here.get().push("//other.test/"))
          .hasMessageContaining("no address of the same origin");
      assertThat(screen.text()).isEqualTo("/");
    }
  }

  @Test
  void followTakesOnlyPlainClicksOnLinksWithinTheApp() {
    Component router =
        showing(
            a(b("Users")).attr("href", "/users"),
            a("Away").attr("href", "https://other.test/away"),
            a("Tab").attr("href", "/tab").attr("target", "_blank"),
            a("File").attr("href", "/file").attr("download", true),
            span("Text"));
    try (var screen = render(router)) {
      List.of("Away", "Tab", "File", "Text").forEach(name -> screen.get(byText(name)).click());
      screen.get(byText("Users")).click("Control");
      assertThat(screen.url()).hasPath("/");

      screen.get(byText("Users")).click();
      assertThat(screen.get(byCss("output")).text()).isEqualTo("/users");
    }
  }

  @Test
  void aRedirectInAnEffectLeavesNoEntry() {
    Component guard =
        Component.hostless("Guard")
            .render(
                () -> {
                  Location location = useLocation();
                  useEffect(
                      deps(location),
                      () ->
                          location.match("/admin").ifPresent(route -> location.replace("/login")));
                  return p(location.path());
                });
    try (var screen = render(setup().strict().atUrl("/admin"), guard)) {
      assertThat(screen.text()).isEqualTo("/login");
    }
  }
}

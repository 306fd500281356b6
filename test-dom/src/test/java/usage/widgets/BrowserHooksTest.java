package usage.widgets;

import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.BrowserHooks.useCopyToClipboard;
import static dev.hookline.element.BrowserHooks.useInView;
import static dev.hookline.element.BrowserHooks.useLocation;
import static dev.hookline.element.BrowserHooks.useMediaQuery;
import static dev.hookline.element.BrowserHooks.useMutations;
import static dev.hookline.element.BrowserHooks.usePressedKeys;
import static dev.hookline.element.BrowserHooks.useSize;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.ul;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.hydrate;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.async.ActionState;
import dev.hookline.element.Component;
import dev.hookline.html.Element;
import dev.hookline.html.Handler;
import dev.hookline.html.Mutation;
import dev.hookline.html.Node;
import dev.hookline.html.Tag;
import dev.hookline.test.dom.PageElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class BrowserHooksTest {
  private static Component showing(Supplier<Object> hook) {
    return Component.hostless("Shown").render(() -> output(String.valueOf(hook.get())));
  }

  @Test
  void aMediaQueryFollowsTheViewport() {
    try (var screen = render(showing(() -> useMediaQuery("(max-width: 600px)")))) {
      assertThat(screen.text()).isEqualTo("false");
      screen.setViewport(400, 800);
      assertThat(screen.text()).isEqualTo("true");
    }
  }

  @Test
  void aMediaQueryAgreesWithTheServerUntilItsMarkupIsAdopted() {
    Component wide = showing(() -> useMediaQuery("(min-width: 1px)"));
    String html = renderToString(wide);
    assertThat(html).isEqualTo("<output>false</output>");
    try (var screen = hydrate(html, wide)) {
      assertThat(screen.mismatches()).isEmpty();
      assertThat(screen.text()).isEqualTo("true");
    }
  }

  @Test
  void aServerGivesEachHookItsStartingValue() {
    Component all =
        showing(
            () -> {
              Ref<Element> box = useRef();
              useMutations(box, changes -> {});
              return List.of(
                  useLocation().path(),
                  useSize(box).width(),
                  useInView(box),
                  usePressedKeys(),
                  useCopyToClipboard().isPending());
            });
    assertThat(renderToString(all)).isEqualTo("<output>[/, 0.0, false, [], false]</output>");
  }

  @Test
  void sizeAndViewFollowTheElementThatTheRefHoldsNow() {
    Component measured =
        Component.hostless("Measured")
            .render(
                () -> {
                  Ref<Element> box = useRef();
                  State<Integer> version = useState(0);
                  return div(
                      output(useSize(box).width() + " " + useInView(box)),
                      button("Swap").key(version.get()).ref(box).onClick(event -> version.set(1)));
                });
    try (var screen = render(setup().strict(), measured)) {
      PageElement shown = screen.get(byCss("output"));
      screen.get(byText("Swap")).setSize(120, 40);
      screen.get(byText("Swap")).setInView(true);
      assertThat(shown.text()).isEqualTo("120.0 true");

      screen.get(byText("Swap")).click();
      assertThat(shown.text()).isEqualTo("0.0 false");
      screen.get(byText("Swap")).setSize(80, 40);
      assertThat(shown.text()).isEqualTo("80.0 false");
    }
  }

  @Test
  void mutationsBelowAnElementAreHeard() {
    List<Mutation> heard = new ArrayList<>();
    Component list =
        Component.hostless("Growing")
            .render(
                () -> {
                  Ref<Element> box = useRef();
                  State<Boolean> more = useState(false);
                  useMutations(box, heard::addAll);
                  return div(
                      button("More").attr("data-more", more).onClick(event -> more.set(true)),
                      ul(li("a").attr("title", more), more.get() ? li("b") : null).ref(box));
                });
    try (var screen = render(list)) {
      assertThat(heard).isEmpty();
      screen.get(byText("More")).click();
      assertThat(heard)
          .map(change -> change.getClass().getSimpleName() + " " + change.target().tag())
          .containsExactly("Attribute li", "Added ul");
    }
  }

  @Test
  void aKeyIsReleasedAlthoughShiftWasLetGoFirst() {
    try (var screen = render(showing(() -> usePressedKeys()))) {
      screen.keyDown("Shift");
      screen.keyDown("A");
      assertThat(screen.text()).isEqualTo("[Shift, A]");
      screen.keyUp("Shift");
      screen.keyUp("A");
      assertThat(screen.text()).isEqualTo("[]");
    }
  }

  @Test
  void copyingPutsTheTextOnTheClipboard() {
    Component copier =
        Component.hostless("Copier")
            .render(
                () -> {
                  ActionState<String, String> copy = useCopyToClipboard();
                  return button(copy.result() == null ? "Copy" : "Copied " + copy.result())
                      .onClick(event -> copy.run("PIKE-7"));
                });
    try (var screen = render(copier)) {
      screen.get(byText("Copy")).click();
      assertThat(screen.text()).isEqualTo("Copied PIKE-7");
      assertThat(screen.clipboard()).isEqualTo("PIKE-7");
    }
  }

  @Test
  void eachTypedListenerHearsTheEventThatItIsNamedFor() throws Exception {
    for (var method : Tag.class.getMethods()) {
      if (method.getName().matches("on[A-Z].*")) {
        String name = method.getName().substring(2).toLowerCase(Locale.ROOT);
        List<String> heard = new ArrayList<>();
        Handler<Object> handler = event -> heard.add(event.type());
        try (var screen = render((Node) method.invoke(p("Target"), handler))) {
          screen.get(byText("Target")).dispatch(name.replace("doubleclick", "dblclick"));
        }
        assertThat(heard).as(method.getName()).hasSize(1);
      }
    }
  }
}

package usage.styles;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.host;
import static dev.hookline.html.Html.raw;
import static dev.hookline.signal.Signals.atom;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.hydrate;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.signal.Atom;
import dev.hookline.style.StyleSheet;
import dev.hookline.style.Tokens;
import dev.hookline.style.Utilities;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ComputedStylesTest {
  private static final Prop<Boolean> SMALL = Prop.ofBoolean("small").reflected();
  private static final Tokens TOKENS =
      Tokens.yaml("size: {xl: 40px, icon: $size-xl}\nvariation: {small: {size: {xl: 28px}}}")
          .prefix("ds");
  private static final Component BADGE =
      Component.named("x-badge")
          .props(SMALL)
          .shadow()
          .styles(
              StyleSheet.of("button { height: var(--size-xl); width: var(--size-icon) }")
                  .with(TOKENS))
          .render(
              () -> {
                State<Boolean> small = useProp(SMALL);
                return button("Shrink").onClick(event -> small.set(true));
              });

  private static void assertSizesBeforeAndAfterShrinking(
      String pageCss, String before, String after) {
    try (Screen screen = render(div(raw("<style>" + pageCss + "</style>"), BADGE))) {
      PageElement button = screen.get(byRole(Role.BUTTON));
      assertThat(List.of(button.style("height"), button.style("width"))).containsOnly(before);
      button.click();
      assertThat(List.of(button.style("height"), button.style("width"))).containsOnly(after);
    }
  }

  @Test
  void aComponentFollowsItsTokensAndTheirVariation() {
    assertSizesBeforeAndAfterShrinking("", "40px", "28px");
  }

  @Test
  void thePageOverridesATokenAndItsVariationAtTheRoot() {
    String overrides = ":root { --ds--size-xl: 50px; --ds-small--size-xl: 30px }";
    assertSizesBeforeAndAfterShrinking(overrides, "50px", "30px");
    assertSizesBeforeAndAfterShrinking(TOKENS.scope(":root").css() + overrides, "50px", "30px");
  }

  @Test
  void utilitiesFollowAHostlessChildWhileTheirComponentDoesNotRender() {
    Utilities utilities =
        Utilities.from(
            StyleSheet.of(":root { --w: 7px } .wide { width: var(--w) } .tall { height: 9px }"));
    Component toggle =
        Component.hostless("Toggle")
            .render(
                () -> {
                  State<String> classes = useState("tall");
                  return button("Widen")
                      .className(classes.get())
                      .onClick(event -> classes.set("wide"));
                });
    AtomicInteger renders = new AtomicInteger();
    Component card =
        Component.named("x-card")
            .shadow()
            .styles(StyleSheet.of("@unocss-placeholder").with(utilities))
            .render(
                () -> {
                  renders.incrementAndGet();
                  return host(div(toggle)).className("tall");
                });
    try (Screen screen = render(card)) {
      PageElement button = screen.get(byRole(Role.BUTTON));
      assertEquals("9px", button.style("height"));
      int before = renders.get();
      button.click();
      assertEquals("7px", button.style("width"));
      assertEquals("9px", screen.get(byCss("x-card")).style("height"));
      assertEquals(before, renders.get());
    }
  }

  @Test
  void utilitiesHydrateAsServedAndThenFollowLiveClasses() {
    Utilities utilities =
        Utilities.from(StyleSheet.of(".low { height: 1px } .tall { height: 9px }"));
    Atom<String> inner = atom("low");
    Atom<String> outer = atom("low");
    Component card =
        Component.named("x-card")
            .shadow()
            .styles(StyleSheet.of("@unocss-placeholder").with(utilities))
            .render(() -> host(button("Go").attr("class", inner)).attr("class", outer));
    try (Screen screen = hydrate(renderToString(card), card)) {
      assertThat(screen.mismatches()).isEmpty();
      inner.set("tall");
      assertEquals("9px", screen.get(byRole(Role.BUTTON)).style("height"));
      assertEquals("1px", screen.get(byCss("x-card")).style("height"));
      outer.set("tall");
      assertEquals("9px", screen.get(byCss("x-card")).style("height"));
    }
  }
}

package usage.components;

import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ElementHooks.usePropChange;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.ElementScript;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PropsTest {
  enum Size {
    SMALL,
    EXTRA_LARGE
  }

  record Point(int x, String label) {}

  private static final Prop<Integer> COUNT = Prop.ofInt("itemCount").orElse(3);

  private final List<Object> log = new ArrayList<>();

  private static Component showing(Prop<?> prop) {
    return Component.named("x-show")
        .props(prop)
        .render(() -> text(String.valueOf(useProp(prop).get())));
  }

  /** The text reads as the value, and the value reflects as the text. */
  private static <T> void assertTextForm(Prop<T> declared, String text, T value) {
    Prop<T> prop = declared.reflected();
    try (Screen screen =
        render(fragment(showing(prop).attr("p", text), showing(prop).with(prop, value)))) {
      List<PageElement> both = screen.getAll(byCss("x-show"));
      assertThat(both.get(0).script().get(prop)).isEqualTo(value);
      assertThat(both.get(1).attribute("p")).isEqualTo(text);
    }
  }

  @Test
  void eachTypeGoesToAndFromItsAttribute() {
    assertTextForm(Prop.ofString("p"), " <a> ", " <a> ");
    assertTextForm(Prop.ofInt("p"), "-4", -4);
    assertTextForm(Prop.ofLong("p"), "9007199254740993", 9_007_199_254_740_993L);
    assertTextForm(Prop.ofDouble("p"), "1.0E-9", 1e-9);
    assertTextForm(Prop.ofBoolean("p"), "", true);
    assertTextForm(Prop.ofBoolean("p"), null, false);
    assertTextForm(Prop.ofBoolean("p").orElse(true), "false", false);
    assertTextForm(Prop.ofEnum("p", Size.class), "extra-large", Size.EXTRA_LARGE);
    assertTextForm(Prop.ofDate("p"), "2030-01-31", LocalDate.of(2030, 1, 31));
    assertTextForm(Prop.ofTime("p"), "09:30", LocalTime.of(9, 30));
    assertTextForm(Prop.ofDateTime("p"), "2030-01-31T09:30", LocalDateTime.of(2030, 1, 31, 9, 30));
    assertTextForm(Prop.ofInstant("p"), "1970-01-01T00:00:00Z", Instant.EPOCH);
    assertTextForm(
        Prop.ofList("p", Point.class),
        "[{\"x\":1,\"label\":\"<\\\"\"}]",
        List.of(new Point(1, "<\"")));
    assertTextForm(Prop.ofMap("p", int.class), "{\"a\":1}", Map.of("a", 1));
    assertTextForm(Prop.of("p", URI::create, URI::toString), "/a?b", URI.create("/a?b"));
  }

  @Test
  void badTextNamesTheComponentThePropAndTheValue() {
    Map<Prop<?>, String> bad =
        Map.of(
            Prop.ofInt("p"),
            "1.5",
            Prop.ofDouble("p"),
            "1f",
            Prop.ofEnum("p", Size.class),
            "huge",
            Prop.ofDate("p"),
            "2030-02-30",
            Prop.ofList("p", Integer.class),
            "[1,]",
            Prop.ofList("p", Object.class),
            "[".repeat(10_000),
            Prop.ofMap("p", String.class),
            "null");
    bad.forEach(
        (prop, text) ->
            assertThatThrownBy(() -> render(showing(prop).attr("p", text)))
                .hasMessageStartingWith(
                    "<x-show> cannot take p=\"" + text + "\" for its prop p, which needs "));
  }

  @Test
  void aTestSetsPropsAndAttributesFromOutside() {
    try (Screen screen = render(showing(COUNT))) {
      ElementScript script = screen.get(byCss("x-show")).script();
      script.setAttribute("item-count", " 7 ");
      assertThat(screen.text()).isEqualTo("7");
      assertThatThrownBy(() -> script.setAttribute("item-count", "many"))
          .hasMessageContaining("a whole number");
      assertThat(screen.get(byCss("x-show")).attribute("item-count")).isEqualTo(" 7 ");
      script.set(COUNT, 9);
      assertThat(screen.text()).isEqualTo("9");
      script.removeAttribute("item-count");
      assertThat(screen.text()).isEqualTo("3");
    }
  }

  @Test
  void aPresentBooleanAttributeIsTrueUnlessItSaysFalse() {
    Component flag = showing(Prop.ofBoolean("isOpen").attribute("open"));
    try (Screen screen =
        render(
            each(Arrays.asList("", "open", "0", "false", null), text -> flag.attr("open", text)))) {
      assertThat(screen.text()).isEqualTo("truetruetruefalsefalse");
    }
  }

  @Test
  void aFactoryMakesOneDefaultForEachInstance() {
    AtomicInteger made = new AtomicInteger();
    Component numbered = showing(Prop.<Integer>of("serial").orElseGet(made::incrementAndGet));
    try (Screen screen = render(fragment(numbered, numbered))) {
      screen.rerender(fragment(numbered.id("a"), numbered));
      assertThat(screen.text()).isEqualTo("12");
    }
  }

  @Test
  void aChangeReachesTheWatcherAndFiresThePropsEvent() {
    EventType<Integer> changed = EventType.named("count-changed");
    Prop<Integer> count = COUNT.fires(changed);
    Component counter =
        Component.named("x-counter")
            .props(count)
            .render(
                () -> {
                  State<Integer> value = useProp(count);
                  usePropChange(count, (old, now) -> log.add(old + ">" + now));
                  return button("+").onClick(event -> value.update(n -> n + 1));
                })
            .on(changed, event -> log.add(event.detail()));
    try (Screen screen = render(setup().strict(), counter)) {
      screen.get(byText("+")).click();
      screen.rerender(counter.with(count, 0));
    }
    assertThat(log).containsExactly("3>4", 4, "4>0", 0);
  }

  @Test
  void aComponentExtendsAnothersPropsAndStyles() {
    Prop<String> tone = Prop.ofString("tone");
    Component base =
        Component.named("x-base")
            .props(COUNT)
            .shadow()
            .styles("p { color: red; margin: 0 }")
            .render(() -> null);
    Component derived =
        Component.named("x-derived")
            .extend(base)
            .props(tone)
            .shadow()
            .styles("p { color: blue }")
            .render(() -> p(useProp(tone).get() + useProp(COUNT).get()));
    try (Screen screen = render(derived.with(tone, "t").with(COUNT, 5))) {
      assertThat(screen.get(byText("t5")).style("color")).isEqualTo("blue");
      assertThat(screen.get(byText("t5")).style("margin")).isEqualTo("0");
    }
  }

  @Test
  void clashingDeclarationsAreRefused() {
    assertThatThrownBy(() -> Component.named("x-a").props(COUNT, Prop.ofInt("itemCount")))
        .hasMessage("x-a declares the prop itemCount twice.");
    assertThatThrownBy(() -> Component.named("x-a").props(COUNT, Prop.ofInt("item-count")))
        .hasMessageContaining("two props with the attribute item-count");
    assertThatThrownBy(() -> Prop.of("onSave").reflected())
        .hasMessageContaining("has no attribute");
    assertThatThrownBy(() -> render(Component.named("x-a").render(() -> text("" + useProp(COUNT)))))
        .hasMessageStartingWith(
            "<x-a> has no value for the prop itemCount, which it does not declare.");
  }
}

package usage.failures;

import static dev.hookline.Hooks.*;
import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.*;
import static dev.hookline.element.ElementHooks.useEvent;
import static dev.hookline.element.ElementHooks.useListener;
import static dev.hookline.html.Html.*;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.ul;
import static dev.hookline.test.HookTests.*;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Target;
import dev.hookline.element.TypedComponent;
import dev.hookline.html.EventType;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Explorer;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StricterModeTest {
  private static final String HERE = "at StricterModeTest.java:";

  private record RowProps(int position, String name, Runnable remove) {}

  private static final TypedComponent<RowProps> ROW =
      Component.hostless("Row")
          .renderWith(
              (RowProps props) -> {
                useState(false);
                return li(props.name());
              });

  @ParameterizedTest
  @CsvSource({
    "mouseEnter,mouseenter",
    "doubleclick,dblclick",
    "onClick,click",
    "keydwon,keydown",
    "clik,click",
    "hover,mouseenter"
  })
  void aMisspeltEventIsGivenItsName(String wrong, String right) {
    assertThatThrownBy(() -> show(() -> div().on(wrong, event -> {})))
        .hasMessageStartingWith("Misspelt event: the listener " + HERE)
        .hasMessageContaining("waits for \"" + wrong + "\"")
        .hasMessageContaining("Write \"" + right + "\".");
  }

  @Test
  void soIsOneInAHookOrOutsideAnyRender() {
    assertThatThrownBy(
            () ->
                show(
                    () -> {
                      useListener(Target.DOCUMENT, EventType.named("keyDown"), event -> {});
                      return div();
                    }))
        .hasMessageContaining(HERE)
        .hasMessageContaining("\"keydown\"");
    assertThatThrownBy(() -> render(setup().stricter(), div().on("Click", event -> {})))
        .hasMessageContaining("\"click\"");
  }

  @ParameterizedTest
  @CsvSource({"changed", "selected", "drag-start", "rowPicked", "clock", "online", "open", "rest"})
  void aCustomEventIsNoFinding(String name) {
    assertThat(show(() -> p("ok").on(name, event -> {}))).isEqualTo("ok");
  }

  @Test
  void norIsOneThatAComponentEmits() {
    Component slider =
        Component.named("my-slider")
            .render(
                () -> {
                  useEvent(EventType.named("dragStart"));
                  return p("ok");
                });
    assertThat(show(() -> div(slider.on("dragStart", event -> {})))).isEqualTo("ok");
  }

  @ParameterizedTest
  @CsvSource({"a b c,c b a", "a b c,b c", "a,b a", "1 2 3,1 3"})
  void aStatefulListThatMovesWithoutKeysIsFound(String before, String after) {
    assertThatThrownBy(
            () ->
                reorder(
                    before,
                    after,
                    (at, name) ->
                        ROW.with(new RowProps(at, name, () -> Objects.requireNonNull(name)))))
        .hasMessageStartingWith("Missing keys: in a list of List, " + HERE)
        .hasMessageContaining("the state of useState (hook 1) of Row did not move with it")
        .hasMessageContaining(".key(item.id())");
    assertThatThrownBy(() -> reorder(before, after, (at, name) -> li(text(name), input())))
        .hasMessageContaining("what the user has entered in its <input>");
  }

  @Test
  void otherListsAreNoFinding() {
    BiFunction<Integer, String, Node> row =
        (at, name) -> ROW.with(new RowProps(at, name, () -> {}));
    assertThat(reorder("a b", "a b c", row)).contains("c");
    assertThat(reorder("a b c", "a b", row)).doesNotContain("c");
    assertThat(reorder("a b", "a x", row)).contains("x");
    assertThat(reorder("1 2 3", "2 3 4", row)).contains("4");
    assertThat(reorder("a b", "b a", (at, name) -> li(name))).startsWith("b");
    assertThat(reorder("a b", "b a", (at, name) -> li(text(name), input().value(name))))
        .startsWith("b");
    assertThat(reorder("a b", "b a", (at, name) -> li(text(name), input()).key(name)))
        .startsWith("b");
    assertThat(
            reorder(
                "a b", "b a", (at, name) -> li(text(at == 0 ? "From" : "To"), text(name), input())))
        .startsWith("Fromb");
  }

  @Test
  void aCollectionThatIsChangedInPlaceAndSetIsFound() {
    List<Consumer<State<List<String>>>> ways =
        List.of(
            state -> state.set(added(state.get())),
            state -> state.set(new ArrayList<>(added(state.get()))),
            state -> state.update(StricterModeTest::added));
    for (Consumer<State<List<String>>> way : ways) {
      try (var hook =
          setup().stricter().renderHook(() -> useState((List<String>) new ArrayList<String>()))) {
        way.accept(hook.current());
        assertThatThrownBy(hook::current)
            .hasMessageStartingWith(
                "Changed in place: useState (hook 1) of the hook was set " + HERE)
            .hasMessageContaining("new ArrayList<>(old)");
      }
    }
  }

  @Test
  void soIsOneInsideARecord() {
    record Cart(Map<String, Integer> counts) {}
    try (var hook = setup().stricter().renderHook(() -> useState(new Cart(new HashMap<>())))) {
      hook.current().get().counts().put("tea", 1);
      hook.current().set(new Cart(hook.current().get().counts()));
      assertThatThrownBy(hook::current).hasMessageStartingWith("Changed in place");
    }
  }

  @Test
  void settingACopyOrAnUnchangedCollectionIsNoFinding() {
    try (var hook =
        setup().stricter().renderHook(() -> useState((List<String>) new ArrayList<String>()))) {
      hook.current().set(hook.current().get());
      hook.current().set(added(new ArrayList<>(hook.current().get())));
      hook.current().set(hook.current().get());
      assertThat(hook.current().get()).containsExactly("x");
    }
  }

  @Test
  void aComponentDefinedInARenderIsFound() {
    assertThatThrownBy(() -> show(() -> div(inner())))
        .hasMessageStartingWith("Component defined in a render: Inner, " + HERE)
        .hasMessageContaining("static final field");
  }

  @Test
  void oneThatIsDefinedOnlyOnceIsNoFinding() {
    class Late {
      static final Component INNER = inner();
    }
    assertThat(show(() -> Late.INNER)).isEqualTo("inner");
    assertThat(show(() -> useMemo(deps(), StricterModeTest::inner))).isEqualTo("inner");
    assertThat(show(() -> useRef(inner()).get())).isEqualTo("inner");
  }

  @Test
  void strictModeAloneReportsNoneOfThemButTheExplorersDoes() {
    Component page =
        Component.hostless("Page").render(() -> div(inner()).on("mouseEnter", event -> {}));
    try (Screen screen = render(setup().strict(), page)) {
      assertThat(screen.text()).isEqualTo("inner");
    }
    assertThatThrownBy(() -> render(setup().stricter().strict(), page))
        .hasMessageContaining("Misspelt");
    assertThatThrownBy(() -> Explorer.explore(() -> render(page)).strict().run())
        .hasMessageContaining("Misspelt event");
  }

  private static Component inner() {
    return Component.hostless("Inner").render(() -> p("inner"));
  }

  private static List<String> added(List<String> list) {
    list.add("x");
    return list;
  }

  private static String show(Supplier<Node> body) {
    try (Screen screen = render(setup().stricter(), Component.hostless("Page").render(body))) {
      return screen.text();
    }
  }

  private static String reorder(
      String before, String after, BiFunction<Integer, String, Node> row) {
    TypedComponent<List<String>> list =
        Component.hostless("List")
            .renderWith(
                (List<String> names) ->
                    ul(each(names, name -> row.apply(names.indexOf(name), name))));
    try (Screen screen = render(setup().stricter(), list.with(List.of(before.split(" "))))) {
      screen.rerender(list.with(List.of(after.split(" "))));
      return screen.text();
    }
  }
}

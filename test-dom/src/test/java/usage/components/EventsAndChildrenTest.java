package usage.components;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.element.ElementHooks.useAncestor;
import static dev.hookline.element.ElementHooks.useChildren;
import static dev.hookline.element.ElementHooks.useElement;
import static dev.hookline.element.ElementHooks.useElements;
import static dev.hookline.element.ElementHooks.useEvent;
import static dev.hookline.element.ElementHooks.useListener;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ElementHooks.useSlot;
import static dev.hookline.element.ElementHooks.useTarget;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.header;
import static dev.hookline.html.Html.i;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.main;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.section;
import static dev.hookline.html.Html.slot;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.u;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.Context;
import dev.hookline.Ref;
import dev.hookline.element.Component;
import dev.hookline.element.Emitter;
import dev.hookline.element.Prop;
import dev.hookline.element.Target;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import usage.Pages;

class EventsAndChildrenTest {
  private static final EventType<String> PING =
      EventType.<String>named("ping").bubbles().composed().cancelable();
  private static final Prop<String> NAME = Prop.ofString("name");
  private static final Context<String> THEME = createContext("none");
  private static final Component PROVIDER = Component.provider("x-theme", THEME, NAME);
  private static final Component READER =
      Component.named("x-reader").shadow().render(() -> text(useContext(THEME)));

  private final List<Object> log = new ArrayList<>();

  private static String texts(List<Element> elements) {
    return elements.stream().map(Element::text).collect(Collectors.joining(","));
  }

  @Test
  void anElementHearsItGainAndLoseTheFocus() {
    List<String> heard = new ArrayList<>();
    try (Screen screen =
        render(input().onFocus(event -> heard.add("in")).onBlur(event -> heard.add("out")))) {
      screen.press("Tab");
      assertThat(heard).containsExactly("in");
      screen.press("Tab");
      assertThat(heard).containsExactly("in", "out");
    }
  }

  @Test
  void theEmitterLearnsWhetherItsEventWasPrevented() {
    Component sender =
        Component.named("x-sender")
            .render(
                () -> {
                  Emitter<String> ping = useEvent(PING);
                  return button("go")
                      .onClick(event -> log.add(ping.emit("yes") + " " + ping.emit("no")));
                });
    Component shell = Component.named("x-shell").shadow().render(() -> sender);
    try (Screen screen =
        render(
            div(shell)
                .on(
                    PING,
                    event -> {
                      log.add(event.target().tag());
                      if (event.detail().equals("no")) {
                        event.preventDefault();
                      }
                    }))) {
      screen.get(byText("go")).click();
      assertThat(log).containsExactly("x-shell", "x-shell", "true false");
    }
  }

  @Test
  void listenersCallTheLatestLambdaFollowTheirRefAndEndAtUnmount() {
    Component ears =
        Component.named("x-ears")
            .props(NAME)
            .render(
                () -> {
                  String name = useProp(NAME).get();
                  Ref<Element> ref = useRef();
                  useListener(ref, PING, event -> log.add("ref " + name));
                  useListener(Target.HOST, PING.once(), event -> log.add("once " + name));
                  useListener(Target.DOCUMENT, PING, event -> log.add("document " + name));
                  useListener(Target.WINDOW, PING, event -> log.add("window " + name));
                  return p("x").key(name).ref(ref);
                });
    try (Screen screen = render(setup().strict(), ears.with(NAME, "a"))) {
      screen.get(byText("x")).dispatch(PING, "");
      screen.rerender(ears.with(NAME, "b"));
      screen.get(byText("x")).dispatch(PING, "");
      screen.rerender(p("x"));
      screen.get(byText("x")).dispatch(PING, "");
    }
    assertThat(log)
        .containsExactly(
            "ref a", "once a", "document a", "window a", "ref b", "document b", "window b");
  }

  @Test
  void lookupsSearchTheOwnRootAnotherOnRequestAndTheAncestors() {
    Component seeker =
        Component.named("x-seeker")
            .shadow()
            .render(
                () -> {
                  var first = useElement("b");
                  var all = useElements("b");
                  var outside = useElements(useTarget(Target.DOCUMENT), "b");
                  var given = useElement(useTarget(Target.HOST), "b");
                  var above = useAncestor(".zone");
                  useEffect(
                      () ->
                          log.addAll(
                              List.of(
                                  first.get().text(),
                                  texts(all.get()),
                                  texts(outside.get()),
                                  given.get().text(),
                                  above.get().tag())));
                  return p(b("1"), b("2"));
                });
    Component shell =
        Component.named("x-shell")
            .shadow()
            .render(() -> seeker.className("zone").children(b("given")));
    render(main(section(b("page"), shell).className("zone")).className("zone")).close();
    assertThat(log).containsExactly("1", "1,2", "page", "given", "section");
  }

  @Test
  void useSlotAndUseChildrenFollowChanges() {
    Component tabs =
        Component.named("x-tabs")
            .shadow()
            .render(
                () -> {
                  Ref<Element> slot = useRef();
                  return fragment(
                      output(texts(useSlot(slot)) + " of " + texts(useChildren())),
                      slot().name("tab").ref(slot));
                });
    try (Screen screen = render(tabs.children(b("a").slot("tab"), i("b")))) {
      assertThat(screen.get(byCss("output")).text()).isEqualTo("a of a,b");
      screen.rerender(tabs.children(b("a"), i("b").slot("tab"), u("c").slot("tab")));
      assertThat(screen.get(byCss("output")).text()).isEqualTo("b,c of a,b,c");
      screen.get(byCss("u")).script().detach();
      assertThat(screen.get(byCss("output")).text()).isEqualTo("b of a,b");
    }
  }

  @Test
  void lightSlotsPlaceTheGivenChildrenAndPassThingsOn() {
    Component card =
        Component.named("x-card")
            .render(
                () ->
                    fragment(
                        header(
                            slot(text("untitled"))
                                .name("title")
                                .className("t")
                                .onClick(event -> log.add("card"))),
                        slot(),
                        text("n=" + useChildren().size())));
    try (Screen screen =
        render(
            card.children(
                text("body"),
                each(List.of("T"), s -> b(s).key(s).slot("title").className("own")),
                i("lost").slot("none")))) {
      screen.get(byText("T")).click();
      assertThat(log).containsExactly("card");
      assertThat(Pages.markup(screen))
          .isEqualTo("<x-card><header><b class=t own slot=title>'T'</></>'body''n=1'</>");
      screen.rerender(card);
      assertThat(screen.text()).isEqualTo("untitledn=0");
    }
  }

  @Test
  void contextCrossesShadowRootsAndHasAProviderElement() {
    Component shell = Component.named("x-shell").shadow().render(() -> READER);
    try (Screen screen = render(PROVIDER.attr("name", "dark").children(shell))) {
      assertThat(screen.text()).isEqualTo("dark");
      screen.get(byCss("x-theme")).script().setAttribute("name", "light");
      assertThat(screen.text()).isEqualTo("light");
    }
  }

  @Test
  void aSlottedChildGetsTheContextOfItsSlotWhereverThatMoves() {
    Component frame =
        Component.named("x-frame")
            .props(NAME)
            .shadow()
            .render(
                () -> {
                  String name = useProp(NAME).get();
                  return fragment(
                      slot(),
                      name.isEmpty()
                          ? slot().name("side")
                          : PROVIDER.with(NAME, name).children(slot().name("side")));
                });
    Function<String, Node> page =
        name ->
            PROVIDER
                .with(NAME, "page")
                .children(frame.with(NAME, name).children(READER, div(READER).slot("side")));
    try (Screen screen = render(page.apply("inner"))) {
      assertThat(screen.text()).isEqualTo("pageinner");
      screen.rerender(page.apply("other"));
      assertThat(screen.text()).isEqualTo("pageother");
      screen.rerender(page.apply(""));
      assertThat(screen.text()).isEqualTo("pagepage");
    }
  }
}

package usage.markup;

import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.i;
import static dev.hookline.html.Html.markup;
import static dev.hookline.html.Html.raw;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.Pages.mounted;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.element.ServerRendering;
import dev.hookline.html.Element;
import dev.hookline.html.Handler;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import usage.Pages;

class MarkupTest {
  static final Prop<Integer> START = Prop.ofInt("start").orElse(0);
  static final Component COUNTER =
      Component.named("x-counter")
          .props(START)
          .shadow()
          .render(
              () -> {
                State<Integer> count = useState(useProp(START).get());
                return button("Count " + count.get()).onClick(event -> count.update(n -> n + 1));
              });

  @Test
  void rawIsPatchedInPlaceKeepingFocusTypedTextAndState() {
    String form = "<input aria-label=Name><x-counter start=4></x-counter>";
    try (Screen screen = render(raw(form), COUNTER)) {
      screen.get(byText("Count 4")).click();
      screen.get(byLabel("Name")).type("Ad");
      screen.rerender(raw("<p>Too short</p> <input name=other>" + form));
      screen.press("a");
      assertThat(screen.get(byLabel("Name")).value()).isEqualTo("Ada");
      assertThat(screen.query(byText("Count 5"))).isPresent();
      assertThat(screen.query(byText("Too short"))).isPresent();
    }
  }

  @Test
  void aKeyMovesAnElementWithItsState() {
    Function<List<String>, Node> list =
        keys -> div(each(keys, key -> markup("<x-counter key={} id={}></x-counter>\n", key, key)));
    try (Screen screen = render(list.apply(List.of("a", "b")), COUNTER)) {
      screen.getAll(byText("Count 0")).get(0).click();
      screen.rerender(list.apply(List.of("b", "a")));
      assertThat(Pages.outline(screen))
          .isEqualTo(
              "<div><x-counter id=b>#(<button>Count 0</>)</><x-counter id=a>#(<button>Count 1</>)</></>");
    }
  }

  @Test
  void aTagIsAComponentOnlyWhereItIsListed() {
    Node tag = raw("<x-counter></x-counter>");
    Component user = Component.named("x-user").uses(COUNTER).render(() -> tag);
    assertThat(mounted(div(tag, user)))
        .isEqualTo("<div><x-counter></><x-user><x-counter>#(<button>Count 0</>)</></></>");
  }

  @Test
  void valuesAmongElementsAreTextNodesOrLists() {
    assertThat(mounted(markup("<p>{} {}{}{}</p>", 1, b("x"), null, List.of("<i>", i("y")))))
        .isEqualTo("<p>1 <b>x</>‹i><i>y</></>");
    assertThat(mounted(markup("<p>{}</p>", (Object[]) null))).isEqualTo("<p></>");
  }

  @Test
  void valuesInAttributesAreTypedOrJoined() {
    assertThat(
            mounted(
                markup(
                    "<input disabled={} required={} title='{} of {}' id={} aria-busy={}>",
                    true,
                    false,
                    1,
                    2,
                    null,
                    false)))
        .isEqualTo("<input aria-busy=false disabled= title=1 of 2></>");
  }

  @Test
  void propsTakeTypedValues() {
    Prop<List<String>> items = Prop.ofList("items", String.class);
    Prop<Long> total = Prop.ofLong("total");
    Prop<Boolean> open = Prop.ofBoolean("open").orElse(true);
    Prop<Supplier<String>> makeLabel = Prop.of("makeLabel");
    Prop<String> note = Prop.ofString("note");
    Component all =
        Component.named("x-all")
            .props(items, total, open, makeLabel, note)
            .render(
                () ->
                    text(
                        useProp(items).get().get(1)
                            + (useProp(total).get() + 1)
                            + useProp(open).get()
                            + useProp(makeLabel).get().get()
                            + useProp(note).get().length()));
    Supplier<String> label = () -> "!";
    assertThat(
            mounted(
                markup(
                    "<x-all items={} total={} open={} makeLabel={} note={}></x-all>",
                    List.of("a", "b"),
                    2,
                    false,
                    label,
                    LocalDate.EPOCH),
                all))
        .isEqualTo("<x-all total=2>b3false!10</>");
    assertThatThrownBy(() -> mounted(markup("<x-counter start={}></x-counter>", 1.5), COUNTER))
        .hasMessageContainingAll("<x-counter>", "start", "1.5");
  }

  @Test
  void handlersRefsAndControlledValuesBind() {
    Component field =
        Component.named("x-field")
            .render(
                () -> {
                  State<String> name = useState("");
                  Ref<Element> input = useRef();
                  Handler<Object> edit =
                      event -> name.set(input.get().value().toUpperCase(Locale.ROOT));
                  Runnable clear = () -> name.set("");
                  return markup(
                      "<input aria-label=Name ref={} .value={} oninput={}><button onclick={}>Clear</button>",
                      input,
                      name,
                      edit,
                      clear);
                });
    try (Screen screen = render(field)) {
      screen.get(byLabel("Name")).type("ab");
      assertThat(screen.get(byLabel("Name")).value()).isEqualTo("AB");
      screen.get(byText("Clear")).click();
      assertThat(screen.get(byLabel("Name")).value()).isEmpty();
    }
  }

  @Test
  void slotsInMarkupPlaceLightChildren() {
    Component card =
        Component.named("x-card").render(() -> raw("<h1><slot name=top></slot></h1><slot></slot>"));
    assertThat(mounted(markup("<x-card>{}<b slot=top>Top</b></x-card>", "Body"), card))
        .isEqualTo("<x-card><h1><b slot=top>Top</></>Body</>");
  }

  @Test
  void tablesSelectsAndSvgParseInTheirContext() {
    Node row = markup("<tr>{}<td>{}</td></tr>", raw("<!-- <p> --><th>a</th>"), "b");
    assertThat(
            mounted(
                markup(
                    "<table><colgroup>{}</colgroup><tbody>{}</tbody></table>", raw("<col>"), row)))
        .isEqualTo("<table><colgroup><col></></><tbody><tr><th>a</><td>b</></></></>");
    assertThat(mounted(markup("<select>{}</select>", markup("<option>{}<option>b", "a"))))
        .isEqualTo("<select><option>a</><option>b</></>");
    assertThat(
            ServerRendering.renderToString(
                markup(
                    "<svg viewBox={}>{}</svg>",
                    "0 0 1 1",
                    raw("<a><circle/><linearGradient/></a>"))))
        .isEqualTo(
            "<svg viewBox=\"0 0 1 1\"><a><circle></circle><linearGradient></linearGradient></a></svg>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<{}>",
        "<h{}>",
        "<p {}>",
        "<p data-{}=1>",
        "<p></{}>",
        "<p></p {}>",
        "<!--{}-->",
        "<script>{}</script>",
        "<style>{}</style>",
        "<svg><script><g>{}</g></script></svg>",
        "<iframe>{}</iframe>",
        "<a id=a id={}>"
      })
  void aPositionThatCannotKeepTextIsRefused(String template) {
    assertThatThrownBy(() -> markup(template, "x"))
        .hasMessageContainingAll("Value 1 of the template", "cannot be kept as text");
  }

  @Test
  void mistakesNameTheirCause() {
    assertThatThrownBy(() -> markup("{}{}", 1)).hasMessageContaining("has 2 {} but was given 1");
    assertThatThrownBy(() -> markup("<textarea>{}</textarea>", b("x")))
        .hasMessageContaining("only text");
    assertThatThrownBy(() -> raw("<div>".repeat(5_000))).hasMessageContaining("limit of 512");
    assertThatThrownBy(() -> raw("<p a\"b>")).hasMessageContaining("not an attribute name");
  }

  @Test
  void markupIsAValueLikeAnyNode() {
    assertThat(markup("<p>{}</p><hr>", 1))
        .isEqualTo(markup("<p>{}</p><hr>", 1))
        .isNotEqualTo(markup("<p>{}</p><hr>", 2));
  }

  @Test
  @Tag("soak")
  @Timeout(300)
  void anyTemplateIsRefusedOrGivesAHostileValueTheShapeOfAHarmlessOne() {
    String[] pieces = {
      "{}",
      "{}",
      "{}",
      "<p>",
      "</p>",
      "<b ",
      "title=",
      "\"",
      "'",
      ">",
      "<",
      "</",
      " ",
      "<!--",
      "-->",
      "&",
      "<table>",
      "<tr>",
      "<td>",
      "<select>",
      "<svg>",
      "</svg>",
      "<math>",
      "<textarea>",
      "</textarea>",
      "<style>",
      "</style>",
      "<script>",
      "<i title={}>",
      "<noscript>",
      "<title>",
      "x"
    };
    Random random = new Random(5);
    int accepted = 0;
    for (int i = 0; i < 2_000 * Integer.getInteger("soak.factor", 1); i++) {
      String template =
          random
              .ints(1 + random.nextInt(8), 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(Collectors.joining());
      int places = template.split("\\{}", -1).length - 1;
      String harmless;
      try {
        harmless =
            ServerRendering.renderToString(
                markup(template, Collections.nCopies(places, "VALUE").toArray()));
      } catch (IllegalArgumentException | IllegalStateException refused) {
        assertThat(refused)
            .as(template)
            .hasMessageFindingMatch(
                "cannot be kept as text|is not an? \\w+ name|cannot be written");
        continue;
      }
      accepted += places > 0 ? 1 : 0;
      String hostile = Pages.HOSTILE.get(random.nextInt(6));
      String html =
          ServerRendering.renderToString(
              markup(template, Collections.nCopies(places, hostile).toArray()));
      assertThat(harmless.split("VALUE", -1).length - 1)
          .as(template)
          .isGreaterThanOrEqualTo(places);
      assertThat(shape(html)).as(template).isEqualTo(shape(harmless));
    }
    assertThat(accepted).isGreaterThan(300);
  }

  private static List<String> shape(String html) {
    return org.jsoup.Jsoup.parse(html).getAllElements().stream()
        .map(element -> element.tagName() + element.attributesSize())
        .toList();
  }
}

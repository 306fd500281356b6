package usage.markup;

import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.a;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.element;
import static dev.hookline.html.Html.iframe;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.markup;
import static dev.hookline.html.Html.meta;
import static dev.hookline.html.Html.noscript;
import static dev.hookline.html.Html.pre;
import static dev.hookline.html.Html.raw;
import static dev.hookline.html.Html.style;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.textarea;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import usage.Pages;

class TextStaysTextTest {
  static final Prop<String> LABEL = Prop.ofString("label").reflected();
  static final Component BADGE =
      Component.named("x-badge").props(LABEL).shadow().render(() -> b(useProp(LABEL).get()));

  @ParameterizedTest
  @FieldSource("usage.Pages#HOSTILE")
  void hostileStringsReadBackAsTyped(String text) {
    Node built =
        div(
            pre(text).attr("title", text),
            textarea().value(text),
            input().attr("value", text),
            BADGE.with(LABEL, text));
    Node written =
        markup(
            "<pre title={}>{}</pre><textarea>{}</textarea><input value='{}'><x-badge label={}></x-badge>",
            text,
            text,
            text,
            text,
            text);
    for (Node node : List.of(built, written)) {
      try (Screen screen = renderHtml(renderToString(node, BADGE))) {
        assertThat(
                List.of(
                    screen.get(byCss("pre")).node().getTextContent(),
                    screen.get(byCss("pre")).attribute("title"),
                    screen.get(byCss("input")).attribute("value"),
                    screen.get(byCss("x-badge")).attribute("label"),
                    screen.get(byCss("b")).node().getTextContent()))
            .containsOnly(text);
        // As in a browser, a text area's value has a line feed for each kind of line break.
        assertThat(screen.get(byCss("textarea")).value()).isEqualTo(text.replaceAll("\r\n?", "\n"));
      }
    }
  }

  @Test
  void styleTextReadsBackAndCannotEndItsElement() {
    String css = "a > b::after { content: \"<b> &amp; <!-- </p>\" }";
    assertThat(Pages.parsed(renderToString(style(css)))).isEqualTo(Pages.mounted(style(css)));
    assertThat(renderToString(style("a{content:'</STYLE><img>'}")))
        .isEqualTo("<style>a{content:'<\\/STYLE><img>'}</style>");
    assertThat(renderToString(element("svg", style("<img>"))))
        .isEqualTo("<svg><style>&lt;img&gt;</style></svg>");
    assertThat(renderToString(noscript(style("\\\\</noscript>\\<img>"))))
        .isEqualTo("<noscript><style>\\\\\\3c /noscript>\\3c img></style></noscript>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:x",
        "JaVaScRiPt:x",
        " \u0001javascript:x",
        "java\tscr\nipt\r:x",
        "vbscript:x"
      })
  void aScriptUrlIsRefusedHoweverItIsSpelled(String url) {
    for (String place :
        List.of(
            "a href",
            "a HREF",
            "a xlink:href",
            "iframe src",
            "form action",
            "button formaction",
            "object data",
            "set to",
            "animate values")) {
      String[] names = place.split(" ", 2);
      assertThatThrownBy(() -> element(names[0]).attr(names[1], url))
          .hasMessageContaining("runs script");
      assertThatThrownBy(() -> markup("<" + place + "={}>", url))
          .hasMessageContaining("runs script");
    }
    assertThatThrownBy(() -> markup("<a href='{}{}'>", url.substring(0, 4), url.substring(4)))
        .hasMessageContaining("runs script");
    assertThatThrownBy(() -> meta().attr("content", "0; URL='" + url))
        .hasMessageContaining("runs script");
  }

  @Test
  void textThatOnlyMentionsScriptIsKept() {
    assertThat(
            renderToString(a().href("/find?q=javascript:x").attr("title", "javascript: a guide")))
        .isEqualTo("<a href=\"/find?q=javascript:x\" title=\"javascript: a guide\"></a>");
  }

  @Test
  void handlersSrcdocAndScriptsComeOnlyFromTrustedMarkup() {
    assertThatThrownBy(() -> div().attr("OnClick", "x")).hasMessageContaining("on* attributes");
    assertThatThrownBy(() -> markup("<p onclick='f({})'>", 1))
        .hasMessageContaining("on* attributes");
    assertThatThrownBy(() -> iframe().attr("srcdoc", "x")).hasMessageContaining("srcdoc");
    assertThatThrownBy(() -> markup("<iframe srcdoc={}></iframe>", "x"))
        .hasMessageContaining("srcdoc");
    assertThatThrownBy(() -> element("SCRIPT", "x")).hasMessageContaining("would run");
    assertThatThrownBy(() -> element("script", text("x"))).hasMessageContaining("would run");
    assertThatThrownBy(() -> element("script").attr("src", "data:,x"))
        .hasMessageContaining("runs script");
    String trusted = "<a href=\"javascript:f()\" onclick=\"g()\"></a><script>1 < 2</script>";
    assertThat(renderToString(raw(trusted))).isEqualTo(trusted);
  }

  @Test
  void aValueStaysInItsStyleDeclaration() {
    assertThat(Pages.mounted(markup("<p style='width: {}px; color: rgb({} 0 0)'>", 3, 9)))
        .isEqualTo("<p style=width: 3px; color: rgb(9 0 0)></>");
    assertThatThrownBy(() -> markup("<p style='color: {}'>", "red; top: 0"))
        .hasMessageContaining("beyond its declaration");
    assertThatThrownBy(() -> markup("<p style='content: \"{}\"'>", "\"; top: 0; a: \""))
        .hasMessageContaining("beyond its declaration");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a b", "a>", "a\"", "a=b", "a/"})
  void invalidNamesAreRefused(String name) {
    assertThatThrownBy(() -> element(name)).hasMessageContaining("not a tag name");
    assertThatThrownBy(() -> div().attr(name, 1)).hasMessageContaining("not an attribute name");
  }
}

package usage.markup;

import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.br;
import static dev.hookline.html.Html.element;
import static dev.hookline.html.Html.noscript;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.raw;
import static dev.hookline.html.Html.style;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.hydrate;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import usage.Pages;

/** SVG, MathML and raw text, where a parser follows other rules than in the rest of HTML. */
class ForeignMarkupTest {
  private static final String INKSCAPE =
      """
      <?xml version="1.0" encoding="UTF-8" standalone="no"?>
      <!-- Created with Inkscape -->
      <svg viewBox="0 0 8 8" inkscape:version="1.3" xmlns:sodipodi="urn:sodipodi">
        <sodipodi:namedview id="view" inkscape:window-width="800"><inkscape:grid id="grid"/></sodipodi:namedview>
        <metadata><rdf:RDF><cc:Work><dc:title>Pike</dc:title></cc:Work></rdf:RDF></metadata>
        <path id="fin" sodipodi:nodetypes="cc" d="M0 0h8"/>
      </svg>
      """;

  private static void assertHydrates(Node node) {
    try (Screen screen = hydrate(renderToString(node), node)) {
      assertThat(screen.mismatches()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<svg><desc>a<br>b<input></desc></svg>",
        "<svg><title>a<br>b</title></svg>",
        "<svg><foreignObject><br><svg><desc><wbr></desc><link></link></svg></foreignObject></svg>",
        "<svg><desc><style>a > b {}</style></desc><style>a &gt; b {}</style></svg>",
        "<svg><desc><textarea>\n\na</textarea><xmp>a & b < c</xmp></desc></svg>",
        "<math><mi><br></mi><mo><br></mo><mn><br></mn><ms><br></ms><mtext><input></mtext></math>",
        "<math><annotation-xml encoding=\"Text/HTML\"><input></annotation-xml></math>",
        "<math><annotation-xml><svg><desc><input></desc></svg></annotation-xml></math>",
        "<xmp><b>a &amp; b</b> </xmpl></xmp>",
        "<iframe><p>a & b</p></iframe>",
        "<noembed><p>a & b</p></noembed>",
        "<noframes><p>a & b</p></noframes>",
        "<p>a<o:p>b</o:p></p>"
      })
  void markupIsWrittenAsItWasRead(String html) {
    assertThat(renderToString(raw(html))).isEqualTo(html);
    assertHydrates(raw(html));
  }

  @Test
  void onlyAnIntegrationPointOfItsOwnLanguageHoldsHtml() {
    Node css = style("<img>");
    for (Node foreign :
        List.of(
            element("math", element("desc", css)),
            element("math", element("svg", element("foreignObject", css))),
            element("math", element("annotation-xml", css)),
            element("math", element("mi", element("mglyph", css))),
            element("svg", element("mtext", css)))) {
      assertThat(renderToString(foreign)).contains("<style>&lt;img&gt;</style>");
    }
    assertThat(renderToString(element("svg", br()))).isEqualTo("<svg><br></svg>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xmp", "iframe", "noembed", "noframes"})
  void rawTextStaysTextOrIsRefused(String tag) {
    for (String text : Pages.HOSTILE) {
      Node node = element(tag, text);
      assertThat(Pages.parsed(renderToString(node)))
          .isEqualTo(Pages.mounted(node).replaceAll("\r\n?", "\n"));
      assertHydrates(node);
    }
    String end = "</" + tag.toUpperCase(Locale.ROOT);
    assertThatThrownBy(() -> renderToString(element(tag, text(end), text("\r><img>"))))
        .hasMessageContaining("its own end tag");
    assertThatThrownBy(() -> renderToString(noscript(element(tag, "</noscript><img>"))))
        .hasMessageContaining("text like a tag");
    assertThat(renderToString(element(tag, p(end + ">")))).contains("<p>&lt;/");
  }

  @Test
  void aDrawingKeepsItsPrefixedElements() {
    assertThat(renderToString(raw(INKSCAPE)))
        .contains(
            "<inkscape:grid id=\"grid\"></inkscape:grid></sodipodi:namedview>",
            "<dc:title>Pike</dc:title>");
    assertHydrates(raw(INKSCAPE));
    try (Screen screen = render(raw(INKSCAPE))) {
      assertThat(screen.get(byCss("svg > #fin")).attribute("sodipodi:nodetypes")).isEqualTo("cc");
      assertThat(Pages.outline(screen)).contains("<sodipodi:namedview id=view");
    }
    assertThat(renderToString(raw("<sodipodi:guide/><g/>")))
        .isEqualTo("<sodipodi:guide></sodipodi:guide><g></g>");
  }
}

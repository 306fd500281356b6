package usage.window;

import static dev.hookline.html.Html.div;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import java.util.List;
import org.junit.jupiter.api.Test;
import usage.Pages;

class ElementMethodsTest extends WindowFixture {
  @Test
  void relativesStopAtAShadowRootButTheActiveElementDoesNot() {
    load("<main id=m><p id=host><template shadowrootmode=open><input id=in></template></p></main>");
    get("in").focus();
    assertThat(handle("host").closest("main"))
        .isSameAs(handle("m"))
        .isSameAs(handle("host").parent());
    assertThat(handle("in").closest("main")).isNull();
    assertThat(handle("m").contains(handle("in"))).isFalse();
    assertThat(Pages.window(screen).contains(handle("host"))).isTrue();
    assertThat(handle("m").activeElement()).isSameAs(handle("in"));
  }

  @Test
  void typingReplacesWhatCodeHasSelected() {
    load("<input id=a value=pike><input id=n type=number>");
    get("a").focus();
    handle("a").setSelection(1, 99);
    assertThat(handle("a").selection()).isEqualTo(new Element.Selection(1, 4));
    screen.type("od");
    assertThat(get("a").value()).isEqualTo("pod");
    assertThat(handle("a").property("selectionStart")).isEqualTo(3);
    assertThat(handle("n").selection()).isNull();
  }

  @Test
  void requestSubmitValidatesAndIgnoresAListenerThatAsksAgain() {
    load("<form id=f><input id=a required><button id=go></button></form><button id=other>");
    listen("invalid", "submit", "reset");
    Element form = handle("f");
    form.on(EventType.named("submit"), event -> form.requestSubmit());
    form.requestSubmit();
    get("a").type("x");
    form.requestSubmit(handle("go"));
    form.reset();
    assertThat(heard()).containsExactly("invalid a", "submit f", "reset f");
    assertThat(get("a").value()).isEmpty();
    assertThatThrownBy(() -> form.requestSubmit(handle("other")))
        .hasMessage("<button id=\"other\"> is not a submit button of <form id=\"f\">.");
  }

  @Test
  void aMethodForAnotherKindOfElementSaysSo() {
    load("<p id=a>");
    for (Element wrong : List.of(handle("a"), Pages.window(screen))) {
      assertThatThrownBy(wrong::requestSubmit).hasMessageContaining("is for a <form>");
      assertThatThrownBy(wrong::reset).hasMessageContaining("is for a <form>");
      assertThatThrownBy(wrong::showPopover).hasMessageContaining("popover");
      assertThatThrownBy(() -> wrong.setSelection(0, 0)).hasMessageStartingWith("setSelection()");
    }
  }

  @Test
  void aStoredPropertyReadsBackAndOnlyAControlHasAValue() {
    screen = render(div().attr("id", "a").property("title", 7));
    assertThat(handle("a").property("title")).isEqualTo(7);
    screen.close();
    load("<progress id=a value=0.5></progress>");
    assertThat(handle("a").property("value")).isEqualTo(0.5);
    assertThat(get("a").value()).isEmpty();
  }
}

package dev.hookline.test.dom.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.internal.dom.Handle;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTest {
  private final Page page = new Page(error -> {}, () -> {}, Runnable::run);

  private Object add(Object parent, String tag, String... attributes) {
    Object element = page.createElement(tag, false);
    for (int i = 0; i < attributes.length; i += 2) {
      page.setAttribute(element, attributes[i], attributes[i + 1]);
    }
    page.insert(parent, element, Tree.node(parent).lastChild());
    return element;
  }

  @Test
  void insertsAfterThePreviousNodeOrFirst() {
    Object a = page.createText("a");
    Object b = page.createText("b");
    page.insert(page.body(), a, null);
    page.insert(page.body(), b, null);
    page.insert(page.body(), page.createText("c"), a);
    assertThat(page.body().text()).isEqualTo("bac");
    page.insert(page.body(), b, a);
    page.insert(page.body(), b, a);
    assertThat(page.body().text()).isEqualTo("abc");
  }

  @Test
  void aMoveKeepsTheFocusAndARemovalDropsIt() {
    Object input = add(page.body(), "input");
    Object other = add(page.body(), "p");
    page.handle(input).focus();
    page.insert(page.body(), input, other);
    assertThat(page.focus().current()).isSameAs(Tree.element(input));
    page.remove(input);
    page.insert(page.body(), input, null);
    assertThat(page.focus().current()).isNull();
  }

  @Test
  void anInputStaysTheSameElementWhenItsTypeChanges() {
    Object input = add(page.body(), "input", "type", "password");
    TreeElement element = Tree.element(input);
    Handle handle = element.handle();
    page.setProperty(input, "value", "secret");
    handle.focus();
    page.setAttribute(input, "type", null);
    assertThat(page.body().childElements().get(0).handle()).isSameAs(handle);
    assertThat(handle.attribute("type")).isNull();
    assertThat(handle.value()).isEqualTo("secret");
    assertThat(page.focus().current()).isSameAs(element);
  }

  @Test
  void everyTypeOfInputHasOnlyTheAttributesThatItWasGiven() {
    for (InputType type : InputType.values()) {
      DomElement input = Tree.element(add(page.body(), "input", "type", type.keyword())).node();
      assertThat(input.getAttributesMap().keySet()).as(type.name()).containsExactly("type");
      assertThat(input.getAttribute("type")).isEqualTo(type.keyword());
    }
  }

  @Test
  void htmlUnitSeesTheStateOfControlsOnceItsNodesAreShared() {
    Object box = add(page.body(), "input", "type", "checkbox");
    Object field = add(page.body(), "input");
    page.setProperty(box, "checked", true);
    page.setProperty(field, "value", "live");
    page.sharedNodes().share();
    assertThat(page.tree().html().querySelectorAll(":checked"))
        .containsExactly(Tree.element(box).node());
    assertThat(((HtmlInput) Tree.element(field).node()).getValue()).isEqualTo("live");
    assertThat(page.handle(field).attribute("value")).isNull();
  }

  @Test
  void settingTheValueThatAFieldHoldsLeavesItsCaret() {
    Object input = add(page.body(), "input");
    FormControl control = FormControl.of(Tree.element(input));
    control.edit("abc", 1);
    page.setProperty(input, "value", "abc");
    assertThat(control.selectionStart()).isEqualTo(1);
    page.setProperty(input, "value", "abcd");
    assertThat(control.selectionStart()).isEqualTo(4);
  }

  @Test
  void aSelectTakesAValueBeforeItHasOptions() {
    Object select = add(page.body(), "select");
    page.setProperty(select, "value", "b");
    add(select, "option", "value", "a");
    add(select, "option", "value", "b");
    assertThat(page.handle(select).value()).isEqualTo("b");
    page.setProperty(select, "value", null);
    assertThat(page.handle(select).value()).isEqualTo("a");
  }

  @ParameterizedTest
  @CsvSource({
    "number,1e,''",
    "number,1.,''",
    "email,' a@b ',a@b",
    "range,,50",
    "range,120,100",
    "range,2.6,2.6",
    "color,red,#ff0000",
    "checkbox,,on"
  })
  void anInputCleansItsValueByItsType(String type, String given, String value) {
    Object input = add(page.body(), "input", "type", type, "value", given);
    assertThat(page.handle(input).value()).isEqualTo(value);
  }

  @Test
  void svgKeepsTheCaseOfItsNames() {
    Object svg = page.createElement("svg", true);
    page.setAttribute(svg, "viewBox", "0 0 1 1");
    assertThat(Tree.element(svg).node().getAttributesMap().keySet()).containsExactly("viewBox");
    assertThat(Tree.element(svg).node().getNamespaceURI()).endsWith("svg");
    assertThat(page.handle(page.createElement("linearGradient", true)).tag())
        .isEqualTo("linearGradient");
  }

  @Test
  void theObserverHearsOnlyOfNodesInThePage() {
    List<String> heard = new ArrayList<>();
    page.observe(
        (PageObserver)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PageObserver.class},
                (proxy, method, arguments) -> heard.add(method.getName())));
    Object host = page.createElement("x-a", false);
    Object input = add(page.attachShadow(host, false), "input", "type", "email");
    assertThat(heard).isEmpty();

    page.insert(page.body(), host, null);
    page.setAttribute(input, "type", "url");
    page.setProperty(input, "value", "x");
    page.setProperty(input, "value", "x");
    page.handle(input).focus();
    page.remove(host);
    assertThat(heard)
        .containsExactly(
            "inserted",
            "attributeChanged",
            "propertyChanged",
            "focusChanged",
            "focusChanged",
            "removed");
  }

  @Test
  void loadsNothing() {
    Object frame = add(page.body(), "iframe", "src", "data:text/html,loaded");
    HtmlPage inner = (HtmlPage) ((org.htmlunit.html.HtmlInlineFrame) frame).getEnclosedPage();
    assertThat(inner.asNormalizedText()).isEmpty();
    assertThat(page.tree().html().getWebClient().isJavaScriptEngineEnabled()).isFalse();
  }

  @Test
  void refusesASecondShadowRoot() {
    Object host = add(page.body(), "x-a");
    page.attachShadow(host, false);
    assertThatThrownBy(() -> page.attachShadow(host, false))
        .hasMessage("<x-a> already has a shadow root.");
  }
}

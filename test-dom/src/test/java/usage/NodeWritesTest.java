package usage;

import static dev.hookline.Hooks.*;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlSelect;
import org.htmlunit.html.HtmlTextArea;
import org.junit.jupiter.api.Test;

/** Writes to HtmlUnit's nodes, through {@code node()} and {@code page()}. */
class NodeWritesTest {
  private static final Prop<String> LABEL = Prop.ofString("label").orElse("none");

  @Test
  void findersSeeAnAttributeEachTimeThatItIsWritten() {
    try (Screen screen = renderHtml("<button>A</button><button>B</button>")) {
      DomElement first = screen.getAll(byRole(Role.BUTTON)).get(0).node();
      first.setAttribute("role", "link");
      assertThat(screen.getAll(byRole(Role.BUTTON))).hasSize(1);
      assertThat(screen.getAll(byRole(Role.LINK))).hasSize(1);
      first.getAttributeNode("role").setValue("button");
      assertThat(screen.getAll(byRole(Role.BUTTON))).hasSize(2);
    }
  }

  @Test
  void stylesAndNamesFollowTextAndAttributes() {
    try (Screen screen =
        renderHtml("<style>.a{top:1px}</style><label for=x>Old</label><input id=y class=a>")) {
      PageElement field = screen.get(byCss("input"));
      assertThat(field.style("top")).isEqualTo("1px");
      assertThat(field.accessibleName()).isEmpty();
      screen.page().querySelector("style").setTextContent(".a{top:2px}");
      field.node().setAttribute("id", "x");
      screen.page().querySelector("label").setTextContent("New");
      assertThat(field.style("top")).isEqualTo("2px");
      assertThat(field.accessibleName()).isEqualTo("New");
    }
  }

  @Test
  void childrenCanBeAddedClonedMovedAndRemoved() {
    try (Screen screen = renderHtml("<p><button>A</button><button>B</button></p>")) {
      PageElement first = screen.getAll(byRole(Role.BUTTON)).get(0);
      first.focus();
      DomNode parent = first.node().getParentNode();
      DomNode clone = parent.appendChild(first.node().cloneNode(true));
      clone.setTextContent("C");
      parent.appendChild(first.node());
      assertThat(screen.getAll(byRole(Role.BUTTON)))
          .extracting(PageElement::accessibleName)
          .containsExactly("B", "C", "A");
      first.node().remove();
      assertThat(screen.getAll(byRole(Role.BUTTON))).hasSize(2);
      assertThat(screen.focused().tag()).isEqualTo("body");
    }
  }

  @Test
  void aComponentHearsOfItsAttributesAndOfItsRemoval() {
    List<String> log = new ArrayList<>();
    Component tag =
        Component.named("x-tag")
            .props(LABEL)
            .render(
                () -> {
                  useEffect(deps(), () -> onCleanup(() -> log.add("cleanup")));
                  return b(useProp(LABEL).get());
                });
    try (Screen screen = render(div(tag))) {
      DomElement node = screen.get(byCss("x-tag")).node();
      node.setAttribute("label", "new");
      assertThat(screen.text()).isEqualTo("new");
      node.removeAttribute("label");
      assertThat(screen.text()).isEqualTo("none");
      node.remove();
      screen.advance(Duration.ZERO);
      assertThat(screen.text()).isEmpty();
      assertThat(log).containsExactly("cleanup");
    }
  }

  @Test
  void aFieldAndItsNodeAgreeWhicheverIsWritten() {
    try (Screen screen =
        renderHtml(
            "<form><input value=a><textarea>a</textarea><button type=reset>R</button></form>")) {
      PageElement field = screen.get(byCss("input"));
      PageElement area = screen.get(byCss("textarea"));
      HtmlInput fieldNode = (HtmlInput) field.node();
      HtmlTextArea areaNode = (HtmlTextArea) area.node();
      field.type("b");
      area.type("c");
      assertThat(List.of(fieldNode.getValue(), areaNode.getText())).containsExactly("ab", "ac");
      fieldNode.setValue("x");
      areaNode.setText("y");
      assertThat(List.of(field.value(), area.value())).containsExactly("x", "y");
      fieldNode.setAttribute("value", "default");
      assertThat(field.value()).isEqualTo("x");
      screen.get(byText("R")).click();
      assertThat(List.of(field.value(), area.value())).containsExactly("default", "a");
      assertThat(List.of(fieldNode.getValue(), areaNode.getText())).containsExactly("default", "a");
    }
  }

  @Test
  void checkednessAndSelectedOptionsCanBeWritten() {
    try (Screen screen =
        renderHtml(
            "<form><input type=checkbox name=c><input type=radio name=r value=1 checked><input type=radio name=r value=2><select name=s><option>a<option>b</select></form>")) {
      ((HtmlInput) screen.get(byCss("[name=c]")).node()).setChecked(true);
      ((HtmlInput) screen.get(byCss("[value='2']")).node()).setChecked(true);
      ((HtmlSelect) screen.get(byCss("select")).node()).getOption(1).setSelected(true);
      assertThat(screen.getAll(byCss(":checked")))
          .extracting(PageElement::value)
          .containsExactly("on", "2", "b");
    }
  }

  @Test
  void aFailureNamesAWriteThatNoListenerHeard() {
    try (Screen screen = renderHtml("<input id=a>")) {
      ((HtmlInput) screen.get(byCss("input")).node()).setValue("x");
      assertThatThrownBy(() -> screen.get(byText("Saved")))
          .hasMessageContaining("<input id=\"a\"> was changed through HtmlUnit");
    }
  }

  @Test
  void aFailureNamesAnInputThatHtmlUnitReplaced() {
    try (Screen screen = renderHtml("<input id=a>")) {
      screen.get(byCss("input")).node().setAttribute("type", "checkbox");
      assertThat(screen.getAll(byRole(Role.CHECKBOX))).hasSize(1);
      assertThatThrownBy(() -> screen.get(byText("Saved")))
          .hasMessageContaining("was replaced through HtmlUnit");
    }
  }

  @Test
  void htmlUnitsOwnActionsAreRefused() {
    try (Screen screen = renderHtml("<button>A</button><p>B</p><input>")) {
      HtmlInput field = (HtmlInput) screen.get(byCss("input")).node();
      String advice = "on the PageElement itself";
      assertThatThrownBy(screen.get(byText("A")).node()::click).hasMessageContaining(advice);
      assertThatThrownBy(screen.get(byText("B")).node()::click).hasMessageContaining(advice);
      assertThatThrownBy(field::focus).hasMessageContaining(advice);
      assertThatThrownBy(() -> field.type("x")).hasMessageContaining(advice);
      assertThat(screen.get(byCss("input")).value()).isEmpty();
    }
  }
}

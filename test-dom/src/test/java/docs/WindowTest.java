package docs;

import static dev.hookline.Hooks.useRef;
import static dev.hookline.element.BrowserHooks.useInView;
import static dev.hookline.element.BrowserHooks.useSize;
import static dev.hookline.html.Html.p;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.hookline.Ref;
import dev.hookline.element.Component;
import dev.hookline.html.Element;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class WindowTest {
  @Test
  void aChartDrawsOnceItIsInView() {
    Component chart =
        Component.named("lazy-chart")
            .render(
                () -> {
                  Ref<Element> box = useRef();
                  double width = useSize(box).width();
                  return p(useInView(box) ? width + " wide" : "Waiting").ref(box);
                });

    try (Screen screen = render(chart)) {
      PageElement box = screen.get(byText("Waiting"));
      box.setSize(300, 200);
      box.scrollIntoView();
      assertEquals("300.0 wide", box.text());
    }
  }

  @Test
  void aClickOutsideClosesAPopover() {
    try (Screen screen =
        renderHtml(
            """
        <button popovertarget="menu">Actions</button>
        <div id="menu" popover><button>Rename</button></div>
        <p>Elsewhere</p>""")) {
      screen.get(byText("Actions")).click();
      PageElement rename = screen.get(byText("Rename"));
      screen.get(byText("Elsewhere")).click();
      assertFalse(rename.isVisible());
    }
  }
}

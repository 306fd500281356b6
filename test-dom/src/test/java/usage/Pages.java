package usage;

import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;

import dev.hookline.element.Component;
import dev.hookline.html.Element;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.internal.page.ElementAccess;
import dev.hookline.test.dom.internal.tree.TreeReader;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;

/** Reads whole pages, for tests that compare trees. */
public final class Pages {
  public static final List<String> HOSTILE =
      List.of(
          "<script>alert(1)</script>",
          "\"><img src=x onerror=alert(1)>",
          "' onfocus='x",
          "&amp; &lt &#60; &",
          "</textarea></title></template><b>",
          "<!-- x --> ]]> <![CDATA[",
          "\nfirst\r\nsecond\r\tthird ",
          "{} zqvalue0z ${x} $1 \\",
          "\u00a0\u2028 😀 é",
          "  ");

  private Pages() {}

  /** The element as a component's ref or event would give it. */
  public static Element handle(PageElement element) {
    return ElementAccess.of(element).handle();
  }

  /** The window as a component's listener would get it. */
  public static Element window(Screen screen) {
    return ElementAccess.of(screen.focused()).handle().window();
  }

  public static DomNode container(Screen screen) {
    return screen.page().getBody().getFirstChild();
  }

  /** The tree as text, shadow roots included, with attributes sorted and adjacent texts joined. */
  public static String outline(Screen screen) {
    return print(container(screen), true, text -> text.replace("<", "‹"));
  }

  /** The light DOM as text, with attributes sorted and each text node in quotes. */
  public static String markup(Screen screen) {
    return print(container(screen), false, text -> "'" + text + "'");
  }

  private static String print(DomNode parent, boolean shadows, UnaryOperator<String> showText) {
    StringBuilder all = new StringBuilder();
    for (DomNode child : parent.getChildren()) {
      if (child instanceof DomElement element) {
        all.append('<').append(element.getTagName());
        new TreeMap<>(element.getAttributesMap())
            .forEach(
                (name, attribute) ->
                    all.append(' ').append(name).append('=').append(attribute.getValue()));
        all.append('>');
        DomNode shadow = (DomNode) new TreeReader().shadowRoot(element);
        if (shadows && shadow != null) {
          all.append("#(").append(print(shadow, shadows, showText)).append(')');
        }
        all.append(print(element, shadows, showText)).append("</>");
      } else {
        all.append(showText.apply(child.getNodeValue()));
      }
    }
    return all.toString();
  }

  public static List<DomNode> nodes(DomNode parent) {
    List<DomNode> all = new ArrayList<>();
    DomNode shadow = (DomNode) new TreeReader().shadowRoot(parent);
    if (shadow != null) {
      all.addAll(nodes(shadow));
    }
    for (DomNode child : parent.getChildren()) {
      all.add(child);
      all.addAll(nodes(child));
    }
    return all;
  }

  public static String mounted(Node node, Component... components) {
    try (Screen screen = render(node, components)) {
      return outline(screen);
    }
  }

  public static String parsed(String html) {
    try (Screen screen = renderHtml("<div>" + html + "</div>")) {
      return outline(screen);
    }
  }
}

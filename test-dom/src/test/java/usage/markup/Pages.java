package usage.markup;

import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.internal.page.LiveElement;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;

/** Reads whole pages, shadow roots included. */
final class Pages {
  static final List<String> HOSTILE =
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

  static DomNode container(Screen screen) {
    return screen.page().getBody().getFirstChild();
  }

  /** The tree as text, with attributes sorted and adjacent texts joined. */
  static String outline(Screen screen) {
    return outline(container(screen));
  }

  private static String outline(DomNode parent) {
    StringBuilder all = new StringBuilder();
    for (DomNode child : parent.getChildren()) {
      if (child instanceof DomElement element) {
        all.append('<').append(element.getTagName());
        new TreeMap<>(element.getAttributesMap())
            .forEach(
                (name, attribute) ->
                    all.append(' ').append(name).append('=').append(attribute.getValue()));
        DomNode shadow = LiveElement.shadowRootOf(element);
        all.append('>').append(shadow == null ? "" : "#(" + outline(shadow) + ")");
        all.append(outline(element)).append("</>");
      } else {
        all.append(child.getNodeValue().replace("<", "‹"));
      }
    }
    return all.toString();
  }

  static List<DomNode> nodes(DomNode parent) {
    List<DomNode> all = new ArrayList<>();
    DomNode shadow = LiveElement.shadowRootOf(parent);
    if (shadow != null) {
      all.addAll(nodes(shadow));
    }
    for (DomNode child : parent.getChildren()) {
      all.add(child);
      all.addAll(nodes(child));
    }
    return all;
  }

  static String mounted(Node node, Component... components) {
    try (Screen screen = render(node, components)) {
      return outline(screen);
    }
  }

  static String parsed(String html) {
    try (Screen screen = renderHtml("<div>" + html + "</div>")) {
      return outline(screen);
    }
  }
}

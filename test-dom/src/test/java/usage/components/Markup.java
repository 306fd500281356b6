package usage.components;

import dev.hookline.test.dom.Screen;
import java.util.TreeMap;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;

/** A screen's light DOM as text, with attributes sorted and each text node in quotes. */
final class Markup {
  private Markup() {}

  static String of(Screen screen) {
    return children(screen.page().getBody().getFirstChild());
  }

  private static String children(DomNode parent) {
    StringBuilder all = new StringBuilder();
    for (DomNode child : parent.getChildren()) {
      if (child instanceof DomElement element) {
        all.append('<').append(element.getTagName());
        new TreeMap<>(element.getAttributesMap())
            .forEach(
                (name, attribute) ->
                    all.append(' ').append(name).append('=').append(attribute.getValue()));
        all.append('>').append(children(element)).append("</>");
      } else {
        all.append('\'').append(child.getTextContent()).append('\'');
      }
    }
    return all.toString();
  }
}

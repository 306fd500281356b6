package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.Names;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Whitespace;
import java.util.List;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomText;

/** Finds elements by the text that they hold directly. */
public record TextQuery(String sought) implements Query {
  public TextQuery {
    sought = Whitespace.collapse(sought);
  }

  @Override
  public boolean considers(LiveElement element) {
    return !element.is("slot") && !FlatTree.holdsCode(element);
  }

  @Override
  public List<String> textsOf(LiveElement element) {
    String text = element.is("input") ? Names.buttonCaption(element) : ownText(element);
    return List.of(Whitespace.collapse(text));
  }

  /** A slot has no box, so the text in it belongs to its parent. */
  private static String ownText(LiveElement element) {
    StringBuilder text = new StringBuilder();
    FlatTree.forEachChild(
        element,
        node -> {
          if (node instanceof DomText data) {
            text.append(data.getData());
          } else if (node instanceof DomElement child && LiveElement.of(child).is("slot")) {
            text.append(ownText(LiveElement.of(child)));
          } else if (node.getNodeName().equals("br")) {
            text.append(' ');
          }
        });
    return text.toString();
  }

  @Override
  public String condition() {
    return "has the text \"" + sought + '"';
  }
}

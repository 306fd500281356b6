package dev.hookline.internal.library;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** jsoup's parser, with the faults of its older versions put right. */
public final class HtmlParser {
  private final Parser parser;

  /** Keeps at least {@code depth} levels of elements as they were written. */
  public HtmlParser(int depth) {
    Libraries.JSOUP.require();
    parser = Parser.htmlParser();
    try {
      parser.setMaxDepth(depth);
    } catch (NoSuchMethodError expected) {
      // Before 1.22 there is no limit to raise.
    }
  }

  public Document document(String html) {
    Document document = parser.parseInput(html, "");
    mendTextAreas(document);
    return document;
  }

  /** The nodes that {@code html} makes inside {@code context}. */
  public List<Node> fragment(String html, Element context) {
    boolean svg = context.tag().namespace().equals(Parser.NamespaceSvg);
    if (svg && SvgFault.IGNORES_CONTEXT) {
      List<Node> wrapped = fragment("<svg>" + html, new Element("div"));
      List<Node> nodes = new ArrayList<>(wrapped.get(0).childNodes());
      nodes.addAll(wrapped.subList(1, wrapped.size()));
      return nodes;
    }
    List<Node> nodes = parser.parseFragmentInput(html, context, "");
    nodes.forEach(HtmlParser::mendTextAreas);
    return nodes;
  }

  /** A line break straight after {@code <textarea>} is not part of its text. */
  private static void mendTextAreas(Node root) {
    if (TextAreaFault.KEEPS_FIRST_BREAK && root instanceof Element element) {
      for (Element area : element.getElementsByTag("textarea")) {
        if (area.firstChild() instanceof TextNode text && text.getWholeText().startsWith("\n")) {
          text.text(text.getWholeText().substring(1));
        }
      }
    }
  }

  /** Before 1.24. A class of its own, so that it is tried only once jsoup has been accepted. */
  private static final class TextAreaFault {
    static final boolean KEEPS_FIRST_BREAK =
        !Jsoup.parse("<textarea>\n</textarea>").wholeText().isEmpty();
  }

  /** Before 1.23, a fragment inside an SVG is read as HTML. */
  private static final class SvgFault {
    static final boolean IGNORES_CONTEXT =
        Parser.parseFragment("<g/><g/>", new Element("svg", Parser.NamespaceSvg), "").size() < 2;
  }
}

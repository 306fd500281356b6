package dev.hookline.html;

import dev.hookline.html.Template.Likeness;
import dev.hookline.html.Template.Part;
import dev.hookline.html.Template.Phrase;
import dev.hookline.internal.node.MarkupNames;
import dev.hookline.internal.node.TextSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Has the HTML parser itself say where each {@code {}} stands. A first parse, with a word for each,
 * finds those in attributes and refuses those in bad places. For the second, those among elements
 * become comments, which unlike words stay where they are in a table.
 */
final class TemplateParser {
  private static final Set<String> NOT_TEXT =
      Set.of("iframe", "noembed", "noframes", "plaintext", "script", "style", "xmp");

  private final List<String> literals;
  private final String word;
  private final Pattern marker;
  private final BitSet inPhrases = new BitSet();
  private final BitSet placed = new BitSet();
  private boolean commentsAreValues;

  private TemplateParser(String source, List<String> literals) {
    this.literals = literals;
    String seen =
        literals.size() == 1 ? "" : Parser.unescapeEntities(source, false).toLowerCase(Locale.ROOT);
    String unused = "zqvalue";
    while (seen.contains(unused)) {
      unused += "q";
    }
    word = unused;
    marker = Pattern.compile(literals.size() == 1 ? "(?!)" : word + "(\\d+)z");
  }

  static Template parseRaw(String html) {
    return new Template(0, new TemplateParser(html, List.of(html)).read());
  }

  static Template parse(String source) {
    return new TemplateParser(source, List.of(source.split("\\{}", -1))).template();
  }

  private Template template() {
    int places = literals.size() - 1;
    List<Part> parts = read();
    if (inPhrases.cardinality() < places) {
      commentsAreValues = true;
      placed.clear();
      parts = read();
    }
    if (placed.nextClearBit(0) < places) {
      throw refusal(
          placed.nextClearBit(0),
          "where HTML ignores it, as in an end tag or a repeated attribute");
    }
    return new Template(places, parts);
  }

  private List<Part> read() {
    StringBuilder html = new StringBuilder(literals.get(0));
    for (int i = 0; i < literals.size() - 1; i++) {
      String mark = word + i + "z";
      html.append(commentsAreValues && !inPhrases.get(i) ? "<!--" + mark + "-->" : mark);
      html.append(literals.get(i + 1));
    }
    List<Node> nodes = new ArrayList<>(FragmentParser.parse(html.toString()));
    if (!nodes.isEmpty() && isIndentation(nodes.get(nodes.size() - 1))) {
      nodes.remove(nodes.size() - 1);
    }
    if (!nodes.isEmpty() && isIndentation(nodes.get(0))) {
      nodes.remove(0);
    }
    return parts(nodes, "", 1);
  }

  /** What a text block leaves at either end. */
  private static boolean isIndentation(Node node) {
    return node instanceof TextNode text && text.isBlank() && text.getWholeText().contains("\n");
  }

  /** {@code within} is the tag around the nodes, or that of any script or the like further out. */
  private List<Part> parts(List<Node> nodes, String within, int depth) {
    List<Part> parts = new ArrayList<>();
    Map<String, Integer> occurrences = new HashMap<>();
    for (Node node : nodes) {
      if (node instanceof Element element) {
        String description = describe(element);
        Likeness likeness =
            new Likeness(description, occurrences.merge(description, 1, Integer::sum));
        parts.add(element(element, likeness, within, depth));
      } else if (node instanceof TextNode text) {
        parts.add(text(text.getWholeText(), within));
      } else if (node instanceof DataNode data) {
        parts.add(text(data.getWholeData(), within));
      } else if (node instanceof Comment comment) {
        Matcher mark = marker.matcher(comment.getData());
        if (commentsAreValues && mark.matches()) {
          placed.set(indexOf(mark));
          parts.add(new Template.Child(indexOf(mark)));
        } else {
          refuseValueIn(comment.getData(), "in a comment");
        }
      }
    }
    return parts;
  }

  private String describe(Element element) {
    String label = element.hasAttr("id") ? element.id() : element.attr("name");
    return element.normalName() + " " + (marker.matcher(label).find() ? "" : label);
  }

  private Part element(Element element, Likeness likeness, String within, int depth) {
    refuseValueIn(element.normalName(), "in a tag's name");
    if (depth > FragmentParser.DEEPEST) {
      throw new IllegalArgumentException(
          "The markup nests deeper than the limit of %d levels, at a <%s>. Is an end tag missing?"
              .formatted(FragmentParser.DEEPEST, element.normalName()));
    }
    List<TemplateAttribute> attributes = new ArrayList<>();
    for (Attribute attribute : element.attributes()) {
      refuseValueIn(attribute.getKey(), "in an attribute's name");
      attributes.add(
          new TemplateAttribute(
              MarkupNames.attribute(attribute.getKey()), phrase(attribute.getValue())));
    }
    boolean svg = element.tag().namespace().equals(Parser.NamespaceSvg);
    String tag = MarkupNames.tag(svg ? element.tagName() : element.normalName());
    List<Part> children =
        parts(
            element.childNodes(),
            NOT_TEXT.contains(within) ? within : element.normalName(),
            depth + 1);
    return new Template.Tagged(tag, likeness, attributes, children).folded();
  }

  private Part text(String text, String within) {
    if (NOT_TEXT.contains(within)) {
      refuseValueIn(text, "inside <" + within + ">");
    }
    boolean takesOnlyText = within.equals("textarea") || within.equals("title");
    return takesOnlyText && marker.matcher(text).find()
        ? phrase(text)
        : new Template.Fixed(new TextSpec(text));
  }

  private Phrase phrase(String text) {
    List<String> around = new ArrayList<>();
    List<Integer> indexes = new ArrayList<>();
    int start = 0;
    for (Matcher mark = marker.matcher(text); mark.find(); start = mark.end()) {
      around.add(text.substring(start, mark.start()));
      indexes.add(indexOf(mark));
      inPhrases.set(indexOf(mark));
      placed.set(indexOf(mark));
    }
    around.add(text.substring(start));
    return new Phrase(around, indexes);
  }

  private void refuseValueIn(String text, String place) {
    Matcher mark = marker.matcher(text);
    if (mark.find()) {
      throw refusal(indexOf(mark), place);
    }
  }

  private static int indexOf(Matcher mark) {
    return Integer.parseInt(mark.group(1));
  }

  private IllegalArgumentException refusal(int index, String place) {
    String before = literals.get(index);
    return new IllegalArgumentException(
        String.format(
            "Value %d of the template, after \"%s\", is %s, and cannot be kept as text there.\nPut each {} among elements or in an attribute's value.",
            index + 1, before.substring(Math.max(0, before.length() - 30)), place));
  }
}

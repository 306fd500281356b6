package dev.hookline.html;

import dev.hookline.internal.library.HtmlParser;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;

/** Parses HTML inside the element that its own tags call for: rows in a table, shapes in an SVG. */
final class FragmentParser {
  /** Chromium's parser stops nesting here too. */
  static final int DEEPEST = 512;

  private static final Pattern COMMENT_OR_TAG =
      Pattern.compile("(?s)<!--.*?(?:-->|$)|<([A-Za-z][^\\s/>]*+)");

  /** Tags that HTML and SVG share, which therefore tell nothing. Nor do those with a prefix. */
  private static final Set<String> SHARED = Set.of("a", "script", "style", "title");

  private static final Pattern SVG_ONLY =
      Pattern.compile(
          "animate(?:motion|transform)?|circle|clippath|defs|desc|ellipse|fe[a-z]+|filter|foreignobject|g|image|line|(?:linear|radial)gradient|marker|mask|metadata|m?path|pattern|polygon|polyline|rect|set|stop|switch|symbol|text(?:path)?|tspan|use|view");

  private FragmentParser() {}

  static List<Node> parse(String html) {
    // The standard has line breaks normalised before parsing, which jsoup leaves out.
    String text = html.replace("\r\n", "\n").replace('\r', '\n');
    // jsoup flattens what lies past its own limit, so that must lie past ours.
    HtmlParser parser = new HtmlParser(2 * DEEPEST);
    String first = firstTellingTag(text);
    if (first.equals("html")) {
      return List.copyOf(parser.document(text).children());
    }
    Element context =
        switch (first) {
          case "caption", "colgroup", "tbody", "tfoot", "thead" -> new Element("table");
          case "tr" -> new Element("tbody");
          case "td", "th" -> new Element("tr");
          case "col" -> new Element("colgroup");
          default ->
              SVG_ONLY.matcher(first).matches()
                  ? new Element("svg", Parser.NamespaceSvg)
                  : new Element("div");
        };
    return parser.fragment(text, context);
  }

  private static String firstTellingTag(String html) {
    Matcher matcher = COMMENT_OR_TAG.matcher(html);
    while (matcher.find()) {
      String tag = matcher.group(1);
      if (tag != null && !tag.contains(":") && !SHARED.contains(tag.toLowerCase(Locale.ROOT))) {
        return tag.toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }
}

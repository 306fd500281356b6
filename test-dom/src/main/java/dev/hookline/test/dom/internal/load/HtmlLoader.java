package dev.hookline.test.dom.internal.load;

import dev.hookline.internal.library.HtmlParser;
import dev.hookline.internal.text.Unicode;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.Tree;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Parses HTML with jsoup, which neither fetches nor runs anything, and copies it into a page. */
public final class HtmlLoader {
  /** Chromium's parser stops nesting here too. */
  private static final int DEEPEST = 512;

  private static final Pattern TABLE_PART =
      Pattern.compile(
          "(?is)(?:\\s|<!--.*?-->)*+<(?:t[rdh]|tbody|thead|tfoot|caption|col|colgroup)[\\s/>]");
  private static final Pattern WHOLE_PAGE =
      Pattern.compile("(?is)(?:[\\s\\uFEFF]|<!--.*?-->|<\\?.*?>)*+<(?:!doctype|html)[\\s>]");
  private static final Set<String> BUILT_IN_HOSTS =
      Set.of(
          "article aside blockquote body div footer h1 h2 h3 h4 h5 h6 header main nav p section span"
              .split(" "));

  private final Page page;

  /** The level of the deepest slot so far in the shadow tree that is being copied. */
  private int slotLevel;

  private HtmlLoader(Page page) {
    this.page = page;
  }

  /** Fills an empty page from a whole document or a fragment. */
  public static void load(String html, Page page) {
    Document source = parse(html);
    page.setWhole(WHOLE_PAGE.matcher(html).lookingAt());
    if (!page.styles().isScripting() && HeadNoscript.hasContent(source)) {
      source = parse(HeadNoscript.withBodyStarted(html));
    }
    page.styles().sheets().setQuirks(source.quirksMode() == Document.QuirksMode.quirks);
    HtmlLoader loader = new HtmlLoader(page);
    loader.copyAttributes(source.selectFirst("html"), page.tree().documentElement());
    loader.fill(source.head(), page.tree().head(), 0);
    loader.fill(source.body(), page.body(), 0);
  }

  /** Fills an empty element as a browser would if the HTML stood there in a page's body. */
  public static void loadInto(Object container, String html, Page page) {
    new HtmlLoader(page)
        .copyChildren(parse("<!doctype html><body>" + html).body(), null, container, 1);
  }

  private static Document parse(String html) {
    // The standard has line breaks normalised before parsing, which jsoup leaves out.
    String text = Unicode.plain(html);
    // Outside a table, the parser would drop the tags of rows and cells.
    if (TABLE_PART.matcher(text).lookingAt()) {
      text = "<table>" + text;
    }
    // jsoup flattens what lies past its own limit, so that must lie past ours, even though it also
    // counts <html>, <body> and the template of each shadow root.
    return new HtmlParser(2 * (DEEPEST + 3)).document(text);
  }

  private void fill(Element source, Object target, int level) {
    copyAttributes(source, target);
    Element shadow = shadowTemplate(source);
    int childLevel = level + 1;
    if (shadow != null) {
      int outer = slotLevel;
      slotLevel = level;
      ShadowRoot root = page.attachShadow(target, shadow.hasAttr("shadowrootdelegatesfocus"));
      root.setClosed(shadow.attr("shadowrootmode").equalsIgnoreCase("closed"));
      copyChildren(shadow, null, root, level + 1);
      // A host's children are shown inside its slots, and walks of the page go that deep.
      childLevel = slotLevel + 1;
      slotLevel = outer;
    }
    copyChildren(source, shadow, Tree.contentOf(target), childLevel);
  }

  private void copyChildren(Element source, @Nullable Element skipped, Object parent, int level) {
    Object previous = null;
    for (Node child : source.childNodes()) {
      Object copy = child.equals(skipped) ? null : copy(child, level);
      if (copy != null) {
        page.insert(parent, copy, previous);
        previous = copy;
      }
    }
  }

  private @Nullable Object copy(Node source, int level) {
    if (source instanceof TextNode text) {
      return page.createText(text.getWholeText());
    }
    if (source instanceof DataNode data) {
      return page.createText(data.getWholeData());
    }
    if (!(source instanceof Element element)) {
      return null;
    }
    if (level > DEEPEST) {
      throw new IllegalArgumentException(
          "The HTML nests deeper than the limit of %d levels, at a <%s>. Is an end tag missing?"
              .formatted(DEEPEST, element.normalName()));
    }
    if (element.nameIs("slot")) {
      slotLevel = Math.max(slotLevel, level);
    }
    boolean svg = element.tag().namespace().equals(Parser.NamespaceSvg);
    Object copy = page.createElement(svg ? element.tagName() : element.normalName(), svg);
    fill(element, copy, level);
    return copy;
  }

  private void copyAttributes(@Nullable Element source, Object target) {
    if (source != null && source.attributesSize() > 0) {
      for (Attribute attribute : source.attributes()) {
        page.setAttribute(target, attribute.getKey(), attribute.getValue());
      }
    }
  }

  /** The child that declares the element's shadow root. Any later one is a plain template. */
  private static @Nullable Element shadowTemplate(Element host) {
    if (!host.normalName().contains("-") && !BUILT_IN_HOSTS.contains(host.normalName())) {
      return null;
    }
    for (Element child = host.firstElementChild();
        child != null;
        child = child.nextElementSibling()) {
      String mode = child.nameIs("template") ? child.attr("shadowrootmode") : "";
      if (mode.equalsIgnoreCase("open") || mode.equalsIgnoreCase("closed")) {
        return child;
      }
    }
    return null;
  }
}

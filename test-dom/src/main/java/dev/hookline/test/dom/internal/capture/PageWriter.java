package dev.hookline.test.dom.internal.capture;

import static dev.hookline.test.dom.internal.capture.InertAttributes.words;

import dev.hookline.html.Element;
import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssParser;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.cascade.Sheets;
import dev.hookline.test.dom.internal.style.selector.PseudoState;
import dev.hookline.test.dom.internal.style.sheet.SheetElements;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.internal.report.InertPage;
import dev.hookline.test.internal.report.Markup;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Makes one copy for a {@link PageCapture}. */
final class PageWriter {
  private static final int MOST_CHARACTERS = 1_000_000;

  /** A browser's parser stops nesting at 512. */
  private static final int DEEPEST = 500;

  private static final String POLICY =
      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
          + " style-src 'unsafe-inline'; img-src data:; font-src data:; form-action 'none'\">";
  private static final String FOCUS_RING =
      "outline:3px solid #e0218a!important;outline-offset:2px!important;";
  private static final String EMPTY_FRAME =
      "display:inline-block;min-width:8em;padding:1em;border:1px dashed gray;color:gray;";

  /** Stands in for an element that shows nothing, so that selectors count the same siblings. */
  private static final String NOTHING = "<template></template>";

  private static final Pattern PLAIN_TAG = Pattern.compile("[a-z][^\\s/<>&\"'=\\x00]*+");
  private static final Set<String> UNSHOWN =
      words(
          """
          animate animatemotion animatetransform base discard link meta noembed noframes param
          script set source style template title track""");
  private static final Set<String> FRAMES =
      words("applet embed fencedframe frame frameset iframe object portal");
  private static final Set<String> VOID = words("area br col hr img input wbr");

  private final PageCapture capture;
  private final Page page;
  private final Sheets pageSheets;
  private final InertCss css;
  private final StringBuilder html = new StringBuilder("<!doctype html>");
  private final Set<TreeElement> sheetElements = new HashSet<>();
  private final Map<String, Integer> sheets = new LinkedHashMap<>();
  private final Set<String> leftOut = new LinkedHashSet<>();

  PageWriter(PageCapture capture) {
    this.capture = capture;
    page = capture.page();
    pageSheets = page.styles().sheets();
    css = new InertCss(pageSheets.device());
  }

  InertPage write() {
    pageSheets
        .missing(page.tree())
        .forEach(
            sheet -> leftOut.add("The style sheet " + sheet.url() + ": " + sheet.reason() + "."));
    writeRoot(page.tree().document(), 0);
    return new InertPage(html.toString(), List.copyOf(sheets.keySet()), List.copyOf(leftOut));
  }

  private void writeRoot(TreeNode root, int depth) {
    sheetElements.addAll(
        SheetElements.inForce(page.tree().sheetElements(root), root.host() == null));
    writeChildren(root, depth);
  }

  private void writeChildren(TreeNode parent, int depth) {
    if (depth > DEEPEST) {
      leftOut.add("What is nested more than " + DEEPEST + " elements deep.");
      return;
    }
    for (TreeNode child : parent.children()) {
      if (room() == 0) {
        noteCut();
        return;
      } else if (child instanceof TreeElement element) {
        writeElement(element, depth);
      } else {
        html.append(Markup.escape(fitted(child.text())));
      }
    }
  }

  private void writeElement(TreeElement element, int depth) {
    String tag = element.tag().toLowerCase(Locale.ROOT);
    if (sheetElements.contains(element)) {
      List<String> source = List.of(tag, element.attributeOrEmpty("href"), element.text());
      writeSheet(source, () -> pageSheets.rulesIn(element), element.attributeOrEmpty("media"));
    } else if (tag.equals("meta") && element.attributeIs("name", "color-scheme")) {
      String rule = ":where(:root) { color-scheme: " + element.attributeOrEmpty("content") + " }";
      writeSheet(rule, () -> CssParser.parseSheet(rule), "");
    } else if (UNSHOWN.contains(tag)
        || (tag.equals("noscript") && pageSheets.device().scripting())) {
      html.append(NOTHING);
    } else if (FRAMES.contains(tag)) {
      leftOut.add("What frames and embedded objects show.");
      html.append("<span").append(Markup.attribute("style", EMPTY_FRAME)).append('>');
      html.append(tag).append("</span>");
    } else if (Nesting.isUnparsable(element)) {
      // A template may stand anywhere, and hold anything.
      html.append("<template data-hookline-unwrap=\"\">");
      writeShown(element, parsable(tag), depth + 1);
      html.append("</template>");
    } else {
      writeShown(element, parsable(tag), depth);
    }
  }

  /** After some tags, a parser would read all that follows as text. */
  private static String parsable(String tag) {
    if (tag.equals("plaintext") || tag.equals("xmp")) {
      return "pre";
    }
    return PLAIN_TAG.matcher(tag).matches() ? tag : "span";
  }

  private void writeShown(TreeElement element, String tag, int depth) {
    html.append('<').append(tag);
    attributes(element)
        .forEach((name, value) -> html.append(Markup.attribute(name, fitted(value))));
    html.append('>');
    if (VOID.contains(tag) && !element.isSvg()) {
      return;
    }
    if (tag.equals("pre") || tag.equals("textarea")) {
      html.append('\n'); // A parser drops the first line break in these.
    } else if (tag.equals("head")) {
      html.append(POLICY);
      pageSheets.given().forEach(given -> writeSheet(given, () -> pageSheets.rulesIn(given), ""));
    }
    ShadowRoot shadow = element.shadowRoot();
    if (shadow != null) {
      html.append("<template shadowrootmode=\"open\">");
      writeRoot(shadow, depth + 2);
      html.append("</template>");
    }
    if (element.is("textarea")) {
      html.append(Markup.escape(fitted(FormControl.of(element).text())));
    } else {
      writeChildren(element, depth + 1);
    }
    html.append("</").append(tag).append('>');
  }

  private void writeSheet(Object source, Supplier<List<CssNode>> rules, String media) {
    try {
      String query = media.isEmpty() ? "" : Markup.attribute("media", fitted(css.value(media)));
      int index = sheets.computeIfAbsent(capture.css(source, rules), text -> sheets.size());
      html.append("<style").append(Markup.attribute("data-hookline-sheet", index));
      html.append(query).append("></style>");
    } catch (IllegalArgumentException overLimit) {
      leftOut.add("A style sheet. " + overLimit.getMessage());
    }
  }

  private Map<String, String> attributes(TreeElement element) {
    Map<String, String> attributes = InertAttributes.of(element, css);
    if (element.has("src") && !attributes.containsKey("src")) {
      leftOut.add("Pictures and other media, since the copy loads nothing.");
    }
    if (element.is("input")) {
      addValue(element, attributes);
      setFlag(attributes, "checked", is(element, PseudoState.CHECKED));
    } else if (element.is("option")) {
      setFlag(attributes, "selected", is(element, PseudoState.CHECKED));
    }
    if (is(element, PseudoState.POPOVER_OPEN)) {
      attributes.put("popover", "manual"); // Opening it must not close another.
    }
    if (element.equals(page.focus().current())) {
      attributes.merge("style", FOCUS_RING, String::concat);
    }
    String states = CapturedStates.of(element, page);
    if (!states.isEmpty()) {
      attributes.put(CapturedStates.ATTRIBUTE, states);
    }
    Element.Scroll scroll = page.window().layout().scroll(element);
    if (scroll.left() != 0 || scroll.top() != 0) {
      attributes.put("data-hookline-scroll", scroll.left() + " " + scroll.top());
    }
    return attributes;
  }

  private void addValue(TreeElement input, Map<String, String> attributes) {
    FormControl control = FormControl.of(input);
    if (page.passwords().holdsOne(input)) {
      attributes.put("value", "•".repeat(control.text().length()));
    } else if (input.is(InputType.FILE)) {
      control.files().forEach(file -> leftOut.add("The chosen file " + file.name() + "."));
    } else if (input.inputType().hasEditableValue()) {
      attributes.put("value", control.text());
    }
  }

  private boolean is(TreeElement element, PseudoState state) {
    return page.styles().states().is(element, state);
  }

  private static void setFlag(Map<String, String> attributes, String name, boolean on) {
    if (on) {
      attributes.put(name, "");
    } else {
      attributes.remove(name);
    }
  }

  private int room() {
    return Math.max(0, MOST_CHARACTERS - html.length());
  }

  /** As much of a text as there is room for. */
  private String fitted(String text) {
    if (text.length() <= room()) {
      return text;
    }
    noteCut();
    return text.substring(0, room());
  }

  private void noteCut() {
    leftOut.add("The rest of the page, after its first million characters.");
  }
}

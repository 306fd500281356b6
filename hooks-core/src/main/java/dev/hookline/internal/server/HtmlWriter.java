package dev.hookline.internal.server;

import dev.hookline.internal.node.WrittenText;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes nodes as HTML that a browser parses back to the same text. */
final class HtmlWriter {
  private static final Set<String> VOID =
      Set.of(
          "area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr"
              .split(" "));

  /** In these, a parser may not take a {@code <style>} for one, and would see tags in its text. */
  private static final Set<String> UNSURE =
      Set.of("frameset iframe math noembed noframes noscript select svg xmp".split(" "));

  private static final Pattern SCRIPT_END = Pattern.compile("(?i)</script");
  private static final Pattern SPACES = Pattern.compile("[ \\t\\n\\f\\r]+");

  private final StringBuilder out = new StringBuilder();

  /** The value of the controlled select that is being written, until an option has it. */
  private @Nullable String wantedOption;

  private boolean inControlledSelect;

  private HtmlWriter() {}

  static String contentOf(ServerNode container) {
    HtmlWriter writer = new HtmlWriter();
    if (container.first != null && container.first.tag.equals("html")) {
      writer.out.append("<!DOCTYPE html>");
    }
    writer.children(container, false, false);
    return writer.out.toString();
  }

  /**
   * {@code foreign}: within SVG or MathML. {@code unsure}: anywhere below one of {@link #UNSURE}.
   */
  private void children(ServerNode parent, boolean foreign, boolean unsure) {
    for (ServerNode child = parent.first; child != null; child = child.next) {
      if (child.text != null) {
        escape(child.text, false);
      } else {
        element(
            child,
            foreign || child.tag.equals("svg") || child.tag.equals("math"),
            unsure || UNSURE.contains(child.tag));
      }
    }
  }

  private void element(ServerNode element, boolean foreign, boolean unsure) {
    out.append('<').append(element.tag);
    attributesOf(element).forEach(this::attribute);
    out.append('>');
    if (!foreign && VOID.contains(element.tag)) {
      if (element.first != null) {
        throw unwritable(element, "has children, and HTML gives it no end tag");
      }
      return;
    }
    ServerNode shadow = element.shadowRoot;
    if (shadow != null) {
      out.append("<template shadowrootmode=\"open\"")
          .append(shadow.delegatesFocus ? " shadowrootdelegatesfocus>" : ">");
      children(shadow, foreign, unsure);
      out.append("</template>");
    }
    if (foreign) {
      children(element, !element.tag.equals("foreignObject"), unsure);
    } else {
      content(element, unsure);
    }
    out.append("</").append(element.tag).append('>');
  }

  private void content(ServerNode element, boolean unsure) {
    int start = out.length();
    switch (element.tag) {
      case "style" ->
          out.append(
              unsure
                  ? WrittenText.cssWithoutTags(onlyText(element))
                  : WrittenText.css(onlyText(element)));
      case "script" -> {
        String script = onlyText(element);
        if (SCRIPT_END.matcher(script).find()) {
          throw unwritable(element, "holds its own end tag");
        }
        out.append(script);
      }
      case "title" -> escape(onlyText(element), false);
      case "textarea" -> escape(element.value == null ? onlyText(element) : element.value, false);
      case "plaintext" -> throw unwritable(element, "would turn the rest of the page into text");
      case "select" -> {
        wantedOption = element.value;
        inControlledSelect = element.value != null;
        children(element, false, unsure);
        inControlledSelect = false;
      }
      default -> children(element, false, unsure);
    }
    // A parser drops one line break at the start of these.
    if (out.length() > start
        && out.charAt(start) == '\n'
        && (element.tag.equals("pre")
            || element.tag.equals("textarea")
            || element.tag.equals("listing"))) {
      out.insert(start, '\n');
    }
  }

  /** With a controlled value written as the markup that starts a control off with it. */
  private Map<String, String> attributesOf(ServerNode element) {
    Map<String, String> attributes = element.attributes;
    if (element.tag.equals("input")) {
      if (element.value != null) {
        attributes.put("value", element.value);
      }
      if (element.checked != null) {
        setFlag(attributes, "checked", element.checked);
      }
    } else if (element.tag.equals("option") && inControlledSelect) {
      String label = SPACES.matcher(element.textContent()).replaceAll(" ").trim();
      boolean selected = attributes.getOrDefault("value", label).equals(wantedOption);
      setFlag(attributes, "selected", selected);
      wantedOption = selected ? null : wantedOption;
    }
    return attributes;
  }

  private static void setFlag(Map<String, String> attributes, String name, boolean present) {
    if (present) {
      attributes.put(name, "");
    } else {
      attributes.remove(name);
    }
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"");
    escape(value, true);
    out.append('"');
  }

  private void escape(String text, boolean inAttribute) {
    String plain = WrittenText.plain(text);
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '\r' -> out.append("&#13;");
        case '"' -> out.append(inAttribute ? "&quot;" : "\"");
        default -> out.append(c);
      }
    }
  }

  private static String onlyText(ServerNode element) {
    for (ServerNode child = element.first; child != null; child = child.next) {
      if (child.text == null) {
        throw unwritable(element, "holds a <" + child.tag + ">, and HTML allows it only text");
      }
    }
    return element.textContent();
  }

  private static IllegalStateException unwritable(ServerNode element, String reason) {
    return new IllegalStateException(
        "A <" + element.tag + "> cannot be written as HTML: it " + reason + ".");
  }
}

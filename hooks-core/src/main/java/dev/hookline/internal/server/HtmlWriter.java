package dev.hookline.internal.server;

import dev.hookline.internal.node.WrittenText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes nodes as HTML that a browser parses back to the same text. It keeps a stack of its own,
 * since the deepest tree would not fit on a thread's.
 */
final class HtmlWriter {
  private static final Set<String> VOID =
      Set.of(
          "area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr"
              .split(" "));

  /** In these, a parser may not take a {@code <style>} or its kin for one, and would see tags. */
  private static final Set<String> UNSURE =
      Set.of("frameset iframe math noembed noframes noscript select svg xmp".split(" "));

  private static final Pattern SCRIPT_END = Pattern.compile("(?i)</script");
  private static final Pattern TAG = Pattern.compile("<[A-Za-z/!?]");
  private static final Pattern SPACES = Pattern.compile("[ \\t\\n\\f\\r]+");

  private final StringBuilder out = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();

  /** The values of the controlled select that is being written; null outside one. */
  private @Nullable Set<?> wantedOptions;

  private boolean inMultipleSelect;

  private HtmlWriter() {}

  static String contentOf(ServerNode container) {
    HtmlWriter writer = new HtmlWriter();
    if (container.first != null && container.first.tag.equals("html")) {
      writer.out.append("<!DOCTYPE html>");
    }
    writer.write(container);
    return writer.out.toString();
  }

  private void write(ServerNode container) {
    open.push(new Open(container, Namespace.HTML, false, ""));
    while (!open.isEmpty()) {
      Open parent = open.element();
      ServerNode child = parent.next;
      if (child == null) {
        end(open.pop());
        continue;
      }
      parent.next = child.next;
      if (child.text != null) {
        escape(child.text, false);
      } else {
        begin(child, parent);
      }
    }
  }

  private void begin(ServerNode element, Open parent) {
    Namespace namespace = parent.namespace.ofChild(parent.node, element);
    out.append('<').append(element.tag);
    attributesOf(element).forEach(this::attribute);
    out.append('>');
    if (namespace == Namespace.HTML && VOID.contains(element.name)) {
      if (element.first != null) {
        throw unwritable(element, "has children, and HTML gives it no end tag");
      }
      return;
    }
    boolean unsure = parent.unsure || UNSURE.contains(element.name);
    Open content = new Open(element, namespace, unsure, "</" + element.tag + ">");
    open.push(content);
    if (namespace == Namespace.HTML && writeTextContent(element, parent.unsure)) {
      content.next = null;
    }
    if (element.name.equals("select")) {
      wantedOptions = element.choices == null ? null : Set.copyOf(element.choices);
      inMultipleSelect =
          element.attributes.keySet().stream().anyMatch("multiple"::equalsIgnoreCase);
    }
    ServerNode shadow = element.shadowRoot;
    if (shadow != null) {
      out.append("<template shadowrootmode=\"open\"")
          .append(shadow.delegatesFocus ? " shadowrootdelegatesfocus>" : ">");
      open.push(new Open(shadow, namespace, unsure, "</template>"));
    }
  }

  private void end(Open element) {
    String name = element.node.name;
    if (name.equals("select")) {
      wantedOptions = null;
    }
    // A parser drops one line break at the start of these.
    if (element.namespace == Namespace.HTML
        && out.length() > element.start
        && out.charAt(element.start) == '\n'
        && (name.equals("pre") || name.equals("textarea") || name.equals("listing"))) {
      out.insert(element.start, '\n');
    }
    out.append(element.endTag);
  }

  /** Writes the content of an element in which a parser sees no tags. False for any other. */
  private boolean writeTextContent(ServerNode element, boolean unsure) {
    switch (element.name) {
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
      case "iframe", "noembed", "noframes", "xmp" -> {
        if (element.firstElement() != null) {
          // Such fallback content is for a browser that lacks the element, and reads it as markup.
          return false;
        }
        out.append(rawText(element, unsure));
      }
      case "title" -> escape(onlyText(element), false);
      case "textarea" -> escape(element.value == null ? onlyText(element) : element.value, false);
      case "plaintext" -> throw unwritable(element, "would turn the rest of the page into text");
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Raw text has no escapes, so what a parser could take for a tag has to be refused. */
  private static String rawText(ServerNode element, boolean unsure) {
    String text = WrittenText.raw(element.textContent());
    if (!TAG.matcher(text).find()) {
      return text;
    }
    if (unsure) {
      throw unwritable(
          element, "holds text like a tag, within an element where a parser may take it for one");
    }
    if (Pattern.compile("(?i)</" + element.name + "[ \\t\\n\\f/>]").matcher(text).find()) {
      throw unwritable(element, "holds its own end tag");
    }
    return text;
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
    } else if (element.tag.equals("option") && wantedOptions != null) {
      String label = SPACES.matcher(element.textContent()).replaceAll(" ").trim();
      boolean selected = wantedOptions.contains(attributes.getOrDefault("value", label));
      setFlag(attributes, "selected", selected);
      if (selected && !inMultipleSelect) {
        wantedOptions = Set.of();
      }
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
    ServerNode child = element.firstElement();
    if (child != null) {
      throw unwritable(element, "holds a <" + child.tag + ">, and HTML allows it only text");
    }
    return element.textContent();
  }

  private static IllegalStateException unwritable(ServerNode element, String reason) {
    return new IllegalStateException(
        "A <" + element.tag + "> cannot be written as HTML: it " + reason + ".");
  }

  /** A node whose content is being written. */
  private final class Open {
    final ServerNode node;
    final Namespace namespace;

    /** Whether it is one of {@link #UNSURE}, or anywhere below one. */
    final boolean unsure;

    final String endTag;

    /** Where its content starts in the output. */
    final int start = out.length();

    /** The first child that is still to be written. */
    @Nullable ServerNode next;

    Open(ServerNode node, Namespace namespace, boolean unsure, String endTag) {
      this.node = node;
      this.namespace = namespace;
      this.unsure = unsure;
      this.endTag = endTag;
      this.next = node.first;
    }
  }
}

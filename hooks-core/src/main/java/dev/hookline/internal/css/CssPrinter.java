package dev.hookline.internal.css;

import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rules as CSS: one declaration a line, indented by two spaces. */
public final class CssPrinter {
  private CssPrinter() {}

  /** The rules as a style sheet. Selectors, preludes and values are written as they are. */
  public static String print(List<CssNode> nodes) {
    StringBuilder css = new StringBuilder();
    append(nodes, "", css);
    return css.toString();
  }

  /** Any text as one identifier, such as a class name in a selector. */
  public static String escape(String name) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean leads = i == 0 || (i == 1 && name.charAt(0) == '-');
      if (c < ' ' || c == 0x7F || (leads && CssTokenizer.isDigit(c))) {
        escaped.append('\\').append(Integer.toHexString(c)).append(' ');
      } else {
        escaped.append(CssTokenizer.isNamePart(c) && !name.equals("-") ? "" : "\\").append(c);
      }
    }
    return escaped.toString();
  }

  private static void append(List<CssNode> nodes, String indent, StringBuilder css) {
    for (CssNode node : nodes) {
      css.append(indent);
      if (node instanceof Declaration declaration) {
        css.append(escape(declaration.name())).append(": ").append(declaration.value());
        css.append(declaration.important() ? " !important;\n" : ";\n");
      } else if (node instanceof StyleRule rule) {
        appendBody(rule.body(), indent, css.append(rule.selector()));
      } else if (node instanceof AtRule rule) {
        css.append('@').append(escape(rule.name()));
        css.append(rule.prelude().isEmpty() ? "" : " ").append(rule.prelude());
        appendBody(rule.body(), indent, css);
      }
    }
  }

  private static void appendBody(@Nullable List<CssNode> body, String indent, StringBuilder css) {
    if (body == null) {
      css.append(";\n");
    } else {
      append(body, indent + "  ", css.append(" {\n"));
      css.append(indent).append("}\n");
    }
  }
}

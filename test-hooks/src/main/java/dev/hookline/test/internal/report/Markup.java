package dev.hookline.test.internal.report;

/** Keeps text from being read as HTML. */
public final class Markup {
  private Markup() {}

  /** The text as it may stand between tags or double quotes. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String unescape(String escaped) {
    return escaped
        .replace("&quot;", "\"")
        .replace("&gt;", ">")
        .replace("&lt;", "<")
        .replace("&amp;", "&");
  }

  /** An attribute, with the space before it. The caller vouches for the name. */
  public static String attribute(String name, Object value) {
    return " " + name + "=\"" + escape(value.toString()) + '"';
  }
}

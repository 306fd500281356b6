package docs;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A Java or Kotlin file or sample, reduced to what a comparison needs.
 *
 * @param code the code without its package, imports, comments and what a formatter may change
 * @param words that code with its layout, but without its strings
 */
record Source(List<String> imports, String code, String words) {
  private static final String LITERAL =
      "\"{3}.*?\"{3}|\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'";

  /** Literals come first, and are kept, so that a URL's slashes do not start a comment. */
  private static final Pattern COMMENT_OR_HEADER =
      Pattern.compile("(?ms)(" + LITERAL + ")|//.*?$|/\\*.*?\\*/|^ *(?:import|package) .*?$");

  private static final Pattern IMPORT = Pattern.compile("(?m)^ *import (?:static )?([\\w.*]+)");

  static Source of(String text) {
    String body = COMMENT_OR_HEADER.matcher(text).replaceAll("$1");
    return new Source(
        IMPORT.matcher(text).results().map(match -> match.group(1)).sorted().toList(),
        body.replaceAll("\\s", "").replaceAll(",(?=[)\\]}])", ""),
        body.replaceAll("(?s)" + LITERAL, " "));
  }

  /** Whether the code may need this import. Only in Kotlin can a name after a dot need one. */
  boolean mayNeed(String imported, String language) {
    String name = imported.substring(imported.lastIndexOf('.') + 1);
    String start = language.equals("kotlin") ? "\\b" : "(?<![\\w.])";
    return name.equals("*") || Pattern.compile(start + name + "\\b").matcher(words).find();
  }
}

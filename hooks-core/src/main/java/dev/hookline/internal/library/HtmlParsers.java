package dev.hookline.internal.library;

import org.jsoup.parser.Parser;

/** Makes jsoup's parser nest equally deep on every version. */
public final class HtmlParsers {
  private HtmlParsers() {}

  /** A parser that keeps at least {@code depth} levels of elements as they were written. */
  public static Parser nestingTo(int depth) {
    Libraries.JSOUP.require();
    Parser parser = Parser.htmlParser();
    try {
      return parser.setMaxDepth(depth);
    } catch (NoSuchMethodError beforeVersion122) {
      // These versions have no limit to raise.
      return parser;
    }
  }
}

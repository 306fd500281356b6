package dev.hookline.test.dom.internal.browse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.internal.library.HtmlParser;
import dev.hookline.internal.text.Unicode;
import dev.hookline.test.dom.internal.url.CharsetLabels;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The character encodings of pages and forms, as browsers choose them. */
final class Encodings {
  /** What a browser takes a page to be in if nothing says. */
  private static final Charset DEFAULT = Charset.forName("windows-1252");

  private static final int ALWAYS_SCANNED = 1024;
  private static final Pattern PARAMETER =
      Pattern.compile("(?i)charset\\s*=\\s*[\"']?([^\\s;\"']+)");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern BODY = Pattern.compile("(?i)<body[\\s>]");

  private Encodings() {}

  /** By the byte-order mark, or else the header, or else the markup. */
  static Charset ofPage(byte[] bytes, String contentType) {
    boolean isXml = contentType.toLowerCase(Locale.ROOT).contains("xml");
    boolean isJson = contentType.toLowerCase(Locale.ROOT).contains("json");
    return Unicode.markedEncoding(bytes)
        .or(() -> Optional.ofNullable(found(PARAMETER, contentType)))
        .or(() -> Optional.ofNullable(declared(bytes)).map(Encodings::forOutput))
        .orElse(isXml || isJson ? UTF_8 : DEFAULT);
  }

  private static @Nullable Charset declared(byte[] bytes) {
    String markup = new String(bytes, ISO_8859_1);
    Matcher body = BODY.matcher(markup);
    int end = body.find() ? Math.max(body.start(), ALWAYS_SCANNED) : markup.length();
    String start = markup.substring(0, Math.min(end, markup.length()));
    for (Element meta : new HtmlParser(ALWAYS_SCANNED).document(start).getElementsByTag("meta")) {
      Charset charset =
          meta.attr("http-equiv").equalsIgnoreCase("content-type") && !meta.hasAttr("charset")
              ? found(PARAMETER, meta.attr("content"))
              : CharsetLabels.named(meta.attr("charset"));
      if (charset != null) {
        return charset;
      }
    }
    return start.startsWith("<?xml") ? found(XML_DECLARATION, start) : null;
  }

  private static @Nullable Charset found(Pattern pattern, String text) {
    Matcher label = pattern.matcher(text);
    return label.find() ? CharsetLabels.named(label.group(1)) : null;
  }

  /** Forms and URLs need an encoding that has ASCII in it. */
  static Charset forOutput(Charset charset) {
    return charset.name().contains("UTF-") || !charset.canEncode() ? UTF_8 : charset;
  }

  /** Encodes text, with a numeric character reference for each character that is lacking. */
  static byte[] encode(String text, Charset charset) {
    return replaceLacking(text, charset, "&#%s;").getBytes(charset);
  }

  /** Percent-encodes the query in a link's text, which alone is in the page's encoding. */
  static String encodeQueryOf(String href, Charset pageCharset) {
    Charset charset = forOutput(pageCharset);
    int start = href.indexOf('?');
    int end = (href + "#").indexOf('#');
    if (charset.equals(UTF_8) || start < 0 || start > end) {
      return href;
    }
    StringBuilder result = new StringBuilder(href.substring(0, start));
    for (byte b :
        replaceLacking(href.substring(start, end), charset, "%%26%%23%s%%3B").getBytes(charset)) {
      result.append(
          b < 0 ? "%" + HexFormat.of().withUpperCase().toHexDigits(b) : Character.toString(b));
    }
    return result.append(href, end, href.length()).toString();
  }

  private static String replaceLacking(String text, Charset charset, String format) {
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder result = new StringBuilder();
    for (int given : text.codePoints().toArray()) {
      int c = Character.getType(given) == Character.SURROGATE ? 0xFFFD : given;
      String character = Character.toString(c);
      result.append(c < 0x80 || encoder.canEncode(character) ? character : format.formatted(c));
    }
    return result.toString();
  }
}

package dev.hookline.test.dom.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.test.dom.internal.page.HtmlUnit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.htmlunit.util.EncodingSniffer;

/** Reads a file in the encoding that it marks or declares, and refuses to guess any other. */
public final class TextFiles {
  private TextFiles() {}

  /** The file's text, without a byte-order mark. */
  public static String read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String text = decode(bytes, charsetOf(bytes), file);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "Cannot read " + file.toAbsolutePath() + ": " + failure, failure);
    }
  }

  private static Charset charsetOf(byte[] bytes) throws IOException {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (start.startsWith("\u00EF\u00BB\u00BF")) {
      return UTF_8;
    }
    if (start.equals("\u00FF\u00FE\0\0") || start.equals("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32");
    }
    // Without a mark, UTF-16 shows in the zero byte of the first character of any markup.
    if (start.startsWith("\u00FF\u00FE") || start.indexOf(0) == 1) {
      return UTF_16LE;
    }
    if (start.startsWith("\u00FE\u00FF") || start.indexOf(0) == 0) {
      return UTF_16BE;
    }
    return declared(bytes);
  }

  private static Charset declared(byte[] bytes) throws IOException {
    HtmlUnit.LIBRARY.require();
    Charset charset = EncodingSniffer.sniffEncodingFromMetaTag(new ByteArrayInputStream(bytes));
    if (charset == null) {
      charset = EncodingSniffer.sniffEncodingFromXmlDeclaration(new ByteArrayInputStream(bytes));
    }
    // A declaration that could be read as ASCII is wrong if it says UTF-16.
    if (charset == null || charset.name().startsWith("UTF-16")) {
      return UTF_8;
    }
    // To a browser, these two labels mean Windows' superset.
    boolean western = charset.equals(ISO_8859_1) || charset.equals(US_ASCII);
    return western ? Charset.forName("windows-1252") : charset;
  }

  private static String decode(byte[] bytes, Charset charset, Path file) {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(input).toString();
    } catch (CharacterCodingException malformed) {
      int at = Math.min(input.position(), bytes.length - 1);
      long line = (new String(bytes, 0, at, charset) + ".").lines().count();
      throw new IllegalArgumentException(
          "%s is not valid %s: see the byte 0x%02X on line %d."
                  .formatted(file, charset, bytes[at], line)
              + " Save it as UTF-8, or declare its encoding with <meta charset=\"...\">.",
          malformed);
    }
  }
}

package dev.hookline.test.dom.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.internal.text.Unicode;
import dev.hookline.test.dom.internal.tree.HtmlUnit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a file in the encoding that it marks or declares, and refuses to guess any other. */
public final class TextFiles {
  private TextFiles() {}

  /** A file's text, without a byte-order mark, and the encoding that it was in. */
  public record Text(Path file, String content, Charset charset) {}

  public static Text read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      Optional<Charset> evident = Unicode.evidentEncoding(bytes);
      Charset charset = evident.isPresent() ? evident.get() : declared(bytes);
      return new Text(file, Unicode.withoutMark(decode(bytes, charset, file)), charset);
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "Cannot read " + file.toAbsolutePath() + ": " + failure, failure);
    }
  }

  private static Charset declared(byte[] bytes) throws IOException {
    Charset charset = HtmlUnit.declaredCharset(bytes);
    // A declaration that could be read as ASCII is wrong if it says UTF-16.
    if (charset == null || charset.name().startsWith("UTF-16")) {
      return UTF_8;
    }
    // A browser reads both of these encodings as windows-1252.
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

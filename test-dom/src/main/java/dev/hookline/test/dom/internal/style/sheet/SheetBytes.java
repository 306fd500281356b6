package dev.hookline.test.dom.internal.style.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.internal.text.Unicode;
import dev.hookline.test.dom.internal.url.CharsetLabels;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A fetched sheet's bytes and their encoding. As a key, it finds an equal sheet without decoding it
 * or hashing all of it.
 */
public final class SheetBytes {
  private static final int SAMPLES = 64;
  private static final int DECLARED_WITHIN = 128;
  private static final Pattern DECLARATION = Pattern.compile("@charset \"([^\"]*)\";");
  private static final Pattern PARAMETER = Pattern.compile("(?i);\\s*charset=\"?([^\";]*)");

  private final byte[] bytes;
  private final Charset charset;

  /**
   * Takes the encoding from a byte-order mark, the content type or {@code @charset}, in that order.
   *
   * @param fallback that of the document or sheet which refers to this one
   */
  public SheetBytes(SheetSource.Content content, Charset fallback) {
    bytes = content.bytes();
    charset =
        Unicode.markedEncoding(bytes)
            .orElseGet(
                () -> {
                  Matcher header = PARAMETER.matcher(content.contentType());
                  Charset sent = header.find() ? CharsetLabels.named(header.group(1)) : null;
                  return sent != null ? sent : declared(content.bytes(), fallback);
                });
  }

  private static Charset declared(byte[] bytes, Charset fallback) {
    String start = new String(bytes, 0, Math.min(bytes.length, DECLARED_WITHIN), ISO_8859_1);
    Matcher rule = DECLARATION.matcher(start);
    Charset named = rule.lookingAt() ? CharsetLabels.named(rule.group(1)) : null;
    if (named == null) {
      return fallback;
    }
    // A declaration that could be read as ASCII is wrong if it says UTF-16.
    return named.name().startsWith("UTF-16") ? UTF_8 : named;
  }

  public Charset charset() {
    return charset;
  }

  public int size() {
    return bytes.length;
  }

  public String decode() {
    return new String(bytes, charset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SheetBytes that
        && charset.equals(that.charset)
        && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    int hash = bytes.length;
    for (int at = 0; at < bytes.length; at += 1 + bytes.length / SAMPLES) {
      hash = 31 * hash + bytes[at];
    }
    return hash;
  }
}

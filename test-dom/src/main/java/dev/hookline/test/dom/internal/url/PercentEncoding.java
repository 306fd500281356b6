package dev.hookline.test.dom.internal.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** The characters that each part of a URL encodes, besides controls and all beyond ASCII. */
public enum PercentEncoding {
  CONTROLS(""),
  FRAGMENT(" \"<>`"),
  QUERY(" \"#<>"),
  SPECIAL_QUERY(" \"#<>'"),
  PATH(" \"#<>?^`{|}"),
  USER_INFO(" \"#<>?^`{|}/:;=@[\\]"),
  /** What {@link java.net.URI} refuses. */
  URI(" \"#<>^`{|}[\\]");

  private static final int REPLACEMENT = 0xFFFD;

  private final String encoded;

  PercentEncoding(String encoded) {
    this.encoded = encoded;
  }

  static PercentEncoding forQuery(String scheme) {
    return WebUrl.isSpecial(scheme) ? SPECIAL_QUERY : QUERY;
  }

  public String encode(String text) {
    StringBuilder result = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c >= ' ' && c <= '~' && encoded.indexOf(c) < 0) {
        result.append((char) c);
      } else {
        int scalar = Character.getType(c) == Character.SURROGATE ? REPLACEMENT : c;
        byte[] bytes = Character.toString(scalar).getBytes(UTF_8);
        result.append(HexFormat.of().withPrefix("%").withUpperCase().formatHex(bytes));
      }
    }
    return result.toString();
  }

  /** Decodes as UTF-8. A plus sign stays, and so does a percent sign that starts no escape. */
  public static String decode(String text) {
    return new String(decodeBytes(text), UTF_8);
  }

  /** As {@link #decode}, for bytes in any encoding. */
  public static byte[] decodeBytes(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    int at = 0;
    while (at < bytes.length) {
      if (bytes[at] == '%'
          && at + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[at + 1])
          && HexFormat.isHexDigit(bytes[at + 2])) {
        result.write(
            HexFormat.fromHexDigit(bytes[at + 1]) * 16 + HexFormat.fromHexDigit(bytes[at + 2]));
        at += 3;
      } else {
        result.write(bytes[at++]);
      }
    }
    return result.toByteArray();
  }
}

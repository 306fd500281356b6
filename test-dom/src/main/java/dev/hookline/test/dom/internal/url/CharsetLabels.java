package dev.hookline.test.dom.internal.url;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names by which pages, forms and sheets refer to character encodings. */
public final class CharsetLabels {
  /** Browsers read each of these as a larger encoding. */
  private static final Map<String, String> SUPERSETS =
      Map.of(
          "ISO-8859-1", "windows-1252",
          "US-ASCII", "windows-1252",
          "ISO-8859-9", "windows-1254",
          "TIS-620", "x-windows-874",
          "GB2312", "GBK",
          "Shift_JIS", "windows-31j",
          "EUC-KR", "x-windows-949",
          "UTF-16", "UTF-16LE");

  private static final Map<String, String> WEB_NAMES =
      Map.of("windows-31j", "Shift_JIS", "x-windows-949", "EUC-KR", "x-windows-874", "windows-874");

  private CharsetLabels() {}

  /** The encoding that a browser takes a label to mean; null if it is unknown. */
  public static @Nullable Charset named(String label) {
    if (label.isBlank()) {
      return null; // The JDK would set up all its rare encodings to find that out, on each call.
    }
    try {
      Charset charset = Charset.forName(label.trim());
      return Charset.forName(SUPERSETS.getOrDefault(charset.name(), charset.name()));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /** What a browser calls it. */
  public static String webName(Charset charset) {
    return WEB_NAMES.getOrDefault(charset.name(), charset.name());
  }
}

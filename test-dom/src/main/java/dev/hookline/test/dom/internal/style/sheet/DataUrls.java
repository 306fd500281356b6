package dev.hookline.test.dom.internal.style.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.hookline.test.dom.internal.url.PercentEncoding;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the sheet that a {@code data:} URL holds. */
public final class DataUrls {
  private static final Pattern BASE_64 = Pattern.compile("(?i); *base64 *$");

  private DataUrls() {}

  /** Takes a URL without a fragment. */
  public static SheetSource.Answer read(WebUrl url) {
    String[] parts = url.toString().substring("data:".length()).split(",", 2);
    if (parts.length < 2) {
      return new SheetSource.Refusal("the URL has no comma before its data");
    }
    byte[] bytes = PercentEncoding.decodeBytes(parts[1]);
    Matcher base64 = BASE_64.matcher(parts[0]);
    if (base64.find()) {
      try {
        bytes = Base64.getDecoder().decode(new String(bytes, ISO_8859_1).replaceAll("\\s", ""));
      } catch (IllegalArgumentException malformed) {
        return new SheetSource.Refusal("its data is not valid Base64");
      }
    }
    String type = base64.replaceFirst("").strip();
    return new SheetSource.Content(
        bytes, type.isEmpty() || type.startsWith(";") ? "text/plain" + type : type, url);
  }
}

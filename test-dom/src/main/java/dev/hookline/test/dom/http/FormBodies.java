package dev.hookline.test.dom.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes what a form sends. Text in ISO-8859-1 stands for raw bytes here, one to a character. */
final class FormBodies {
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  private FormBodies() {}

  static FormData urlEncoded(byte[] body, Charset charset) {
    FormData data = FormData.empty();
    for (String pair : new String(body, ISO_8859_1).split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] sides = pair.split("=", 2);
        String value = sides.length == 2 ? unescape(sides[1], charset) : "";
        data = data.with(unescape(sides[0], charset), value);
      }
    }
    return data;
  }

  /** Unlike {@code URLDecoder}, leaves a stray percent sign as it is, as a browser does. */
  private static String unescape(String raw, Charset charset) {
    String bytes =
        ESCAPE
            .matcher(raw.replace('+', ' '))
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
    return decode(bytes, charset);
  }

  static FormData multipart(byte[] body, HeaderValue contentType, Charset charset) {
    String boundary = contentType.parameters().get("boundary");
    if (boundary == null) {
      throw malformed("its Content-Type names no boundary");
    }
    String raw = "\r\n" + new String(body, ISO_8859_1);
    String[] pieces = raw.split(Pattern.quote("\r\n--" + boundary), -1);
    FormData data = FormData.empty();
    for (int i = 1; i < pieces.length; i++) {
      if (pieces[i].startsWith("--")) {
        return data;
      }
      data = withPart(data, pieces[i], charset);
    }
    throw malformed("it has no closing boundary");
  }

  private static FormData withPart(FormData data, String part, Charset charset) {
    String[] headAndContent = part.split("\r\n\r\n", 2);
    if (headAndContent.length < 2) {
      throw malformed("a part has no blank line after its headers");
    }
    Headers headers = Headers.NONE;
    for (String line : decode(headAndContent[0], charset).split("\r\n", -1)) {
      String[] sides = line.split(":", 2);
      if (sides.length == 2) {
        headers = headers.adding(sides[0], sides[1].strip().replace("\0", "%00"));
      }
    }
    HeaderValue disposition = HeaderValue.parse(headers.first("Content-Disposition"));
    String name = disposition.parameters().get("name");
    if (name == null) {
      throw malformed("a part has no name");
    }
    String fileName = disposition.parameters().get("filename");
    if (fileName == null) {
      return data.with(unquote(name), decode(headAndContent[1], charset));
    }
    String type = headers.first("Content-Type");
    byte[] content = headAndContent[1].getBytes(ISO_8859_1);
    return data.with(
        unquote(name), FormFile.of(unquote(fileName), type == null ? "text/plain" : type, content));
  }

  private static String unquote(String name) {
    return name.replace("%22", "\"").replace("%0D", "\r").replace("%0A", "\n");
  }

  private static String decode(String raw, Charset charset) {
    return new String(raw.getBytes(ISO_8859_1), charset);
  }

  private static IllegalStateException malformed(String reason) {
    return new IllegalStateException("The multipart body cannot be read, because " + reason + ".");
  }
}

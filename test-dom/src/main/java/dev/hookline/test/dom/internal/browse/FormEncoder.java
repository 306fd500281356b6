package dev.hookline.test.dom.internal.browse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.html.FormFile;
import dev.hookline.test.dom.internal.fetch.Request;
import dev.hookline.test.dom.internal.forms.FormEntries;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a form's entries in each of the three encodings.
 *
 * @param allowsPlainText whether the form's own method is POST. Unlike the standard, Chromium goes
 *     by that even if the submitter has another.
 */
record FormEncoder(List<FormEntries.Entry> entries, Charset charset, boolean allowsPlainText) {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String BOUNDARY = "----HooklineFormBoundary";

  /** The body of a POST. */
  Request.Body body(String enctype) {
    return switch (enctype.toLowerCase(Locale.ROOT)) {
      case "multipart/form-data" -> multipart();
      case "text/plain" ->
          new Request.Body(
              "text/plain", allowsPlainText ? plainText() : urlEncoded().getBytes(UTF_8));
      default ->
          new Request.Body("application/x-www-form-urlencoded", urlEncoded().getBytes(UTF_8));
    };
  }

  /** The query of a GET. */
  String query(String enctype) {
    return allowsPlainText && enctype.equalsIgnoreCase("text/plain")
        ? new String(plainText(), ISO_8859_1).replaceAll("[\t\r\n]", "")
        : urlEncoded();
  }

  private String urlEncoded() {
    return entries.stream()
        .map(entry -> escape(entry.name()) + "=" + escape(entry.value()))
        .collect(Collectors.joining("&"));
  }

  private String escape(String text) {
    StringBuilder result = new StringBuilder();
    for (byte b : Encodings.encode(withCrLf(text), charset)) {
      if (b == ' ') {
        result.append('+');
      } else if (b > 0 && (Character.isLetterOrDigit(b) || "*-._".indexOf(b) >= 0)) {
        result.append((char) b);
      } else {
        result.append('%').append(HEX.toHexDigits(b));
      }
    }
    return result.toString();
  }

  private byte[] plainText() {
    StringBuilder text = new StringBuilder();
    for (FormEntries.Entry entry : entries) {
      text.append(withCrLf(entry.name()) + "=" + withCrLf(entry.value()) + "\r\n");
    }
    return Encodings.encode(text.toString(), charset);
  }

  private Request.Body multipart() {
    List<String> parts = entries.stream().map(this::part).toList();
    String boundary = boundaryFor(parts);
    StringBuilder body = new StringBuilder();
    parts.forEach(part -> body.append("--" + boundary + "\r\n").append(part).append("\r\n"));
    body.append("--" + boundary + "--\r\n");
    return new Request.Body(
        "multipart/form-data; boundary=" + boundary, body.toString().getBytes(ISO_8859_1));
  }

  /** The headers and content of one part, with a character for each byte. */
  private String part(FormEntries.Entry entry) {
    String head = "Content-Disposition: form-data; name=" + quote(withCrLf(entry.name()));
    FormFile file = entry.file();
    if (file == null) {
      return head + "\r\n\r\n" + raw(withCrLf(entry.value()));
    }
    boolean hasType = file.type().matches("[ -~]+");
    return "%s; filename=%s\r\nContent-Type: %s\r\n\r\n%s"
        .formatted(
            head,
            quote(file.name()),
            hasType ? file.type() : "application/octet-stream",
            new String(file.bytes(), ISO_8859_1));
  }

  /** The same in each run, unlike a browser's, and in none of the parts. */
  private static String boundaryFor(List<String> parts) {
    for (long number = 0; ; number++) {
      String boundary = BOUNDARY + HEX.toHexDigits(number);
      if (parts.stream().noneMatch(part -> part.contains(boundary))) {
        return boundary;
      }
    }
  }

  private String quote(String name) {
    return '"' + raw(name).replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
  }

  private String raw(String text) {
    return new String(Encodings.encode(text, charset), ISO_8859_1);
  }

  private static String withCrLf(String text) {
    return LINE_BREAK.matcher(text).replaceAll("\r\n");
  }
}

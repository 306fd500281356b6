package dev.hookline.test.dom.http;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value such as {@code text/html; charset=utf-8}. Its type and names are in lower case. */
record HeaderValue(String type, Map<String, String> parameters) {
  // A browser writes a quote in a name as %22 and a backslash as itself, so nothing is an escape.
  private static final Pattern PARAMETER =
      Pattern.compile(";\\s*([^=;\\s]+)=(?:\"([^\"]*)\"|([^;]*))");

  static HeaderValue parse(@Nullable String header) {
    String text = header == null ? "" : header;
    Map<String, String> parameters = new HashMap<>();
    Matcher found = PARAMETER.matcher(text);
    while (found.find()) {
      String value = found.group(2) != null ? found.group(2) : found.group(3).strip();
      parameters.putIfAbsent(found.group(1).toLowerCase(Locale.ROOT), value);
    }
    return new HeaderValue(text.split(";", 2)[0].strip().toLowerCase(Locale.ROOT), parameters);
  }

  /** The charset that this names, or UTF-8 if it names none that Java knows. */
  Charset charset() {
    try {
      return Charset.forName(parameters.getOrDefault("charset", "UTF-8"));
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }
}

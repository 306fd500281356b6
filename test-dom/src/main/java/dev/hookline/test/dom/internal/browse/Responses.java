package dev.hookline.test.dom.internal.browse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.hookline.test.dom.http.Download;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.style.sheet.DataUrls;
import dev.hookline.test.dom.internal.style.sheet.SheetSource;
import dev.hookline.test.dom.internal.url.CharsetLabels;
import dev.hookline.test.dom.internal.url.PercentEncoding;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a browser makes of a response: a page, a download or nothing. */
final class Responses {
  private static final Set<String> HTML = Set.of("text/html", "application/xhtml+xml");
  private static final Pattern LOOKS_LIKE_HTML =
      Pattern.compile(
          "(?i)(?:\u00EF\u00BB\u00BF)?\\s*<(?:!doctype html|!--|html|head|script|iframe|h1|div|font|table|a|style|title|b|p)");
  private static final Pattern NAME =
      Pattern.compile("(?i)(?:^|;)\\s*filename\\s*=\\s*(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|([^;]+))");
  private static final Pattern ENCODED_NAME =
      Pattern.compile("(?i)(?:^|;)\\s*filename\\*\\s*=\\s*([^';]+)'[^';]*'([^;\\s]+)");

  private Responses() {}

  static boolean hasNoContent(SiteResponse response) {
    return response.status() == 204 || response.status() == 205;
  }

  /** An error is a page whatever its type, so that the test sees its status. */
  static boolean isPage(SiteResponse response) {
    String disposition = firstPart(response, "Content-Disposition");
    boolean attached =
        !disposition.isEmpty() && !disposition.equals("inline") && !disposition.contains("=");
    return response.status() >= 400 || (!attached && isHtml(response));
  }

  static boolean isHtml(SiteResponse response) {
    String type = firstPart(response, "Content-Type");
    if (!type.isEmpty()) {
      return HTML.contains(type);
    }
    String body = new String(response.body(), ISO_8859_1);
    return body.isBlank() || LOOKS_LIKE_HTML.matcher(body).lookingAt();
  }

  /** Null if the URL is malformed. */
  static @Nullable SiteResponse ofDataUrl(WebUrl url) {
    return DataUrls.read(url.withFragment(null)) instanceof SheetSource.Content content
        ? SiteResponse.of(200)
            .withHeader("Content-Type", content.contentType())
            .withBody(content.bytes())
        : null;
  }

  static Download download(SiteResponse response, WebUrl url, @Nullable String suggested) {
    String fromUrl =
        url.hasOpaquePath() ? "" : url.path().substring(url.path().lastIndexOf('/') + 1);
    String name =
        Stream.of(
                fileName(header(response, "Content-Disposition")),
                Objects.requireNonNullElse(suggested, ""),
                PercentEncoding.decode(fromUrl))
            .filter(candidate -> !candidate.isBlank())
            .findFirst()
            .orElse("download");
    // A test may well save the file under this name, so it must not be a path.
    return new SavedFile(name.replaceAll("[/\\\\\\p{Cntrl}]", "_"), url.toUri(), response);
  }

  private static String fileName(String disposition) {
    Matcher encoded = ENCODED_NAME.matcher(disposition);
    Charset charset = encoded.find() ? CharsetLabels.named(encoded.group(1)) : null;
    if (charset != null) {
      return new String(PercentEncoding.decodeBytes(encoded.group(2)), charset);
    }
    Matcher plain = NAME.matcher(disposition);
    if (!plain.find()) {
      return "";
    }
    return PercentEncoding.decode(
        plain.group(1) == null
            ? plain.group(2).trim()
            : plain.group(1).replaceAll("\\\\(.)", "$1"));
  }

  static String header(SiteResponse response, String name) {
    return Objects.requireNonNullElse(response.header(name), "");
  }

  private static String firstPart(SiteResponse response, String name) {
    return header(response, name).split(";", 2)[0].trim().toLowerCase(Locale.ROOT);
  }
}

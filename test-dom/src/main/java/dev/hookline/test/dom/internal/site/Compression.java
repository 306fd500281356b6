package dev.hookline.test.dom.internal.site;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Undoes a response's {@code Content-Encoding}, which some servers apply without being asked. */
public final class Compression {
  private Compression() {}

  /** The response with its body as it was before compression, and within the limit. */
  public static SiteResponse undo(SiteRequest request, SiteResponse response) throws IOException {
    List<String> headers = response.headers().get("Content-Encoding");
    if (headers == null) {
      return response;
    }
    byte[] body = response.body();
    String[] codings = String.join(",", headers).toLowerCase(Locale.ROOT).split(",", -1);
    for (int i = codings.length - 1; i >= 0 && body.length > 0; i--) {
      body = decode(request, codings[i].strip(), body);
      if (body.length > SiteLimits.MAX_BODY) {
        throw SiteLimits.tooLarge(request);
      }
    }
    return response
        .withoutHeader("Content-Encoding")
        .withoutHeader("Content-Length")
        .withBody(body);
  }

  private static byte[] decode(SiteRequest request, String coding, byte[] body) throws IOException {
    try (InputStream decoded = decoder(coding, new ByteArrayInputStream(body))) {
      return decoded.readNBytes(SiteLimits.MAX_BODY + 1);
    } catch (IOException e) {
      throw new IOException(
          "The response to %s has the Content-Encoding \"%s\", and cannot be decoded: %s."
              .formatted(request, coding, e.getMessage()),
          e);
    }
  }

  private static InputStream decoder(String coding, InputStream body) throws IOException {
    return switch (coding) {
      case "gzip", "x-gzip" -> new GZIPInputStream(body);
      case "deflate" -> new InflaterInputStream(body);
      case "br", "zstd" -> throw new IOException("only gzip and deflate are supported");
      // A browser ignores what it does not know, such as a charset put here by mistake.
      default -> body;
    };
  }
}

package dev.hookline.test.dom.internal.site;

import dev.hookline.test.dom.http.SiteResponse;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Reaches a response's body without the copies that its public methods make, which for a large
 * style sheet cost more than the rest of a page. Nobody may change an array that passes through.
 */
public final class Bodies {
  private static Function<SiteResponse, byte[]> reader = SiteResponse::body;
  private static BiFunction<SiteResponse, byte[], SiteResponse> writer = SiteResponse::withBody;

  private Bodies() {}

  /** Called once, when the class {@link SiteResponse} is initialised. */
  public static void install(
      Function<SiteResponse, byte[]> read, BiFunction<SiteResponse, byte[], SiteResponse> write) {
    reader = read;
    writer = write;
  }

  public static byte[] of(SiteResponse response) {
    return reader.apply(response);
  }

  /** A copy of the response that shares this body. */
  public static SiteResponse with(SiteResponse response, byte[] body) {
    return writer.apply(response, body);
  }
}

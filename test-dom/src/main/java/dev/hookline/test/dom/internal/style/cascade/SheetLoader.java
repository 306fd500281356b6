package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.style.sheet.DataUrls;
import dev.hookline.test.dom.internal.style.sheet.SheetBytes;
import dev.hookline.test.dom.internal.style.sheet.SheetElements;
import dev.hookline.test.dom.internal.style.sheet.SheetSource;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;

/** Fetches and parses one page's sheets, each at most once. */
final class SheetLoader {
  /** What came of asking for a sheet. */
  sealed interface Outcome {}

  /** A sheet, with the URL and the encoding that its imports start from. */
  record Loaded(ParsedSheet sheet, WebUrl url, SheetBytes bytes) implements Outcome {
    Charset charset() {
      return bytes.charset();
    }
  }

  record Failed(String reason) implements Outcome {}

  private record Request(WebUrl url, Charset fallback) {}

  private final SheetSource source;
  private final WebUrl documentUrl;
  private final Charset documentCharset;
  private final Map<WebUrl, SheetSource.Answer> answers = new HashMap<>();
  private final Map<Request, Outcome> outcomes = new HashMap<>();

  SheetLoader(SheetSource source, WebUrl documentUrl, Charset documentCharset) {
    this.source = source;
    this.documentUrl = documentUrl;
    this.documentCharset = documentCharset;
  }

  WebUrl documentUrl() {
    return documentUrl;
  }

  Charset documentCharset() {
    return documentCharset;
  }

  /**
   * Gets a sheet.
   *
   * @param fallback the encoding of a sheet that names none
   * @param quirks whether the document takes a sheet of any content type from its own origin
   */
  Outcome load(WebUrl url, Charset fallback, boolean quirks) {
    return outcomes.computeIfAbsent(
        new Request(url, fallback), request -> parse(answer(url), fallback, quirks));
  }

  private SheetSource.Answer answer(WebUrl url) {
    SheetSource.Answer answer = answers.get(url);
    if (answer == null) {
      // This stays if the source throws, so that describing a later failure does not throw again.
      answers.put(url, new SheetSource.Refusal("asking for it threw an exception"));
      answer = url.scheme().equals("data") ? DataUrls.read(url) : source.fetch(url);
      answers.put(url, answer);
    }
    return answer;
  }

  private Outcome parse(SheetSource.Answer answer, Charset fallback, boolean quirks) {
    if (!(answer instanceof SheetSource.Content content)) {
      return new Failed(((SheetSource.Refusal) answer).reason());
    }
    WebUrl url = content.url();
    boolean ownOrigin = url.scheme().equals("data") || url.origin().equals(documentUrl.origin());
    if (!SheetElements.isCssResponse(content.contentType()) && !(quirks && ownOrigin)) {
      return new Failed("its content type is " + content.contentType() + ", not text/css");
    }
    SheetBytes bytes = new SheetBytes(content, fallback);
    try {
      return new Loaded(ParsedSheet.of(bytes), url, bytes);
    } catch (IllegalArgumentException overLimit) {
      String message = String.valueOf(overLimit.getMessage());
      return new Failed("it is over a limit. " + message.replaceFirst("\\.$", ""));
    }
  }
}

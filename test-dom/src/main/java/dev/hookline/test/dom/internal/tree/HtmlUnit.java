package dev.hookline.test.dom.internal.tree;

import dev.hookline.internal.library.Library;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.htmlunit.javascript.configuration.WorkerJavaScriptConfiguration;
import org.htmlunit.util.EncodingSniffer;
import org.jspecify.annotations.Nullable;

/** The oldest HtmlUnit that pages work on, which is the one that Spring Boot 3.4 pins. */
public final class HtmlUnit {
  @SuppressWarnings("ReturnValueIgnored") // The probe only has to link.
  public static final Library LIBRARY =
      new Library(
          "HtmlUnit",
          "org.htmlunit:htmlunit",
          "4.5.0",
          "org.htmlunit.WebClient",
          () -> WorkerJavaScriptConfiguration.class.getName());

  private HtmlUnit() {}

  /** The encoding that a meta tag or an XML declaration names, if either does. */
  public static @Nullable Charset declaredCharset(byte[] html) throws IOException {
    LIBRARY.require();
    Charset charset = EncodingSniffer.sniffEncodingFromMetaTag(new ByteArrayInputStream(html));
    return charset != null
        ? charset
        : EncodingSniffer.sniffEncodingFromXmlDeclaration(new ByteArrayInputStream(html));
  }
}

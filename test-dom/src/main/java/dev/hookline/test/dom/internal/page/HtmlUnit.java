package dev.hookline.test.dom.internal.page;

import dev.hookline.internal.library.Library;
import org.htmlunit.javascript.configuration.WorkerJavaScriptConfiguration;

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
}

package dev.hookline.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.htmlunit.SilentCssErrorHandler;
import org.htmlunit.WebClient;
import org.htmlunit.WebConnection;
import org.htmlunit.WebRequest;
import org.htmlunit.WebResponse;
import org.htmlunit.WebResponseData;
import org.htmlunit.html.HtmlElement;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.util.NameValuePair;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The workload {@code journey} on HtmlUnit's own client. One client serves every journey, so that
 * it parses Bootstrap only once.
 */
@State(Scope.Thread)
public class HtmlUnitJourneyBenchmark {
  private final WebClient client = new WebClient();

  public HtmlUnitJourneyBenchmark() {
    client.getOptions().setCssEnabled(true);
    client.getOptions().setJavaScriptEnabled(false);
    client.setCssErrorHandler(new SilentCssErrorHandler());
    client.setWebConnection(new InProcess());
  }

  @Benchmark
  public void journeyOnHtmlUnit() throws IOException {
    client.getCookieManager().clearCookies();
    HtmlPage page = client.getPage("http://localhost/");
    sees(page, "Welcome, guest");
    page = page.getAnchorByText("Sign in").click();
    sees(page, "Please sign in");
    page.getHtmlElementById("user").type("ada");
    page.getHtmlElementById("password").type("secret");
    page = page.getHtmlElementById("send").click();
    sees(page, "Signed in as ada");
    page = page.getAnchorByText("New order").click();
    sees(page, "Choose a tea");
    page.getHtmlElementById("tea").type("Sencha");
    page.getHtmlElementById("grams").type("250");
    page = page.getHtmlElementById("send").click();
    sees(page, "Saved Sencha-250");
  }

  private static void sees(HtmlPage page, String message) {
    HtmlElement shown = page.getHtmlElementById("message");
    assertTrue(shown.isDisplayed());
    assertEquals(message, shown.getTextContent());
    assertFalse(page.querySelector(".modal-body").isDisplayed());
  }

  /** Hands requests to the site. With HtmlUnit, cookies are the connection's job. */
  private final class InProcess implements WebConnection {
    private final JourneySite site = new JourneySite();

    @Override
    public WebResponse getResponse(WebRequest request) throws IOException {
      String cookies =
          client.getCookies(request.getUrl()).stream()
              .map(cookie -> cookie.getName() + "=" + cookie.getValue())
              .collect(Collectors.joining("; "));
      String form =
          request.getRequestParameters().stream()
              .map(field -> field.getName() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
              .collect(Collectors.joining("&"));
      SiteResponse response =
          site.respond(
              SiteRequest.of(request.getHttpMethod().name(), URI.create("" + request.getUrl()))
                  .withHeader("Cookie", cookies)
                  .withHeader("Content-Type", "application/x-www-form-urlencoded")
                  .withBody(form.getBytes(UTF_8)));
      String cookie = response.header("Set-Cookie");
      if (cookie != null) {
        client.addCookie(cookie, request.getUrl(), this);
      }
      List<NameValuePair> headers = new ArrayList<>();
      response.headers().forEach((name, all) -> headers.add(new NameValuePair(name, all.get(0))));
      return new WebResponse(
          new WebResponseData(response.body(), response.status(), "", headers), request, 0);
    }

    @Override
    public void close() {}
  }
}

package usage.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class RunningServerTest {
  private final List<HttpExchange> seen = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private URI url;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
    url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void serve(HttpHandler handler) {
    server.createContext(
        "/",
        exchange -> {
          seen.add(exchange);
          handler.handle(exchange);
        });
  }

  private void serveEncoded(String coding, byte[] body) {
    serve(
        exchange -> {
          exchange.getResponseHeaders().add("Content-Encoding", coding);
          send(exchange, 200, body);
        });
  }

  private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private SiteResponse get() throws Exception {
    return Site.at(url).respond(SiteRequest.of("GET", url));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void aRequestArrivesAsItIs() throws Exception {
    serve(exchange -> send(exchange, 422, exchange.getRequestBody().readAllBytes()));
    SiteResponse response =
        Site.at(url)
            .respond(
                SiteRequest.of("POST", url.resolve("a%20b?q=1+2"))
                    .withHeader("Origin", "http://localhost")
                    .withHeader("Content-Length", "2")
                    .withBody("é".getBytes(UTF_8)));

    assertThat(response.status()).isEqualTo(422);
    assertThat(response.text()).isEqualTo("é");
    assertThat(seen.get(0).getRequestURI()).hasToString("/a%20b?q=1+2");
    assertThat(seen.get(0).getRequestHeaders())
        .containsKey("Origin")
        .doesNotContainKeys("Upgrade", "Http2-settings");
  }

  @Test
  void noRedirectIsFollowedAndNoCookieIsKept() throws Exception {
    serve(
        exchange -> {
          exchange.getResponseHeaders().add("Location", "/next");
          exchange.getResponseHeaders().put("Set-Cookie", List.of("a=1", "b=2"));
          send(exchange, 302, new byte[0]);
        });
    assertThat(get().headers().get("Set-Cookie")).containsExactly("a=1", "b=2");
    assertThat(get().status()).isEqualTo(302);
    assertThat(seen).hasSize(2);
    assertThat(seen.get(1).getRequestHeaders()).doesNotContainKey("Cookie");
  }

  @Test
  void aChallengeIsAResponseLikeAnyOther() throws Exception {
    serve(exchange -> send(exchange, 401, "Who?".getBytes(UTF_8)));
    assertThat(get().text()).isEqualTo("Who?");
  }

  @Test
  void gzipIsUndone() throws Exception {
    serveEncoded("GZIP", gzip("<p>Hi".getBytes(UTF_8)));
    assertThat(get().text()).isEqualTo("<p>Hi");
    assertThat(get().header("Content-Encoding")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "br"})
  void aBodyThatCannotBeDecodedNamesItsEncoding(String coding) {
    serveEncoded(coding, new byte[] {1, 2, 3});
    assertThatThrownBy(this::get).hasMessageContaining("Content-Encoding \"" + coding);
  }

  @Test
  void theLimitAppliesToWhatGzipExpandsTo() throws IOException {
    serveEncoded("gzip", gzip(new byte[(32 << 20) + 1]));
    assertThatThrownBy(this::get).hasMessageContaining("larger than the limit of 32 MiB");
  }

  @Test
  void anEndlessBodyIsCutOff() throws InterruptedException {
    CountDownLatch hungUp = new CountDownLatch(1);
    serve(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          try {
            while (true) {
              exchange.getResponseBody().write(new byte[1 << 16]);
            }
          } finally {
            hungUp.countDown();
          }
        });
    assertThatThrownBy(this::get)
        .hasMessage("The response to GET %s is larger than the limit of 32 MiB.", url);
    hungUp.await();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTimeoutCoversTheHeadersAndTheBody(boolean startsToAnswer) {
    serve(
        exchange -> {
          if (startsToAnswer) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write('a');
            exchange.getResponseBody().flush();
          }
        });
    Site site = Site.at(url, Duration.ofMillis(200));
    assertThatThrownBy(() -> site.respond(SiteRequest.of("GET", url)))
        .hasMessageContaining("did not finish answering GET %s within 200 ms", url);
  }

  @Test
  void aBodyThatEndsEarlyIsAnError() {
    serve(
        exchange -> {
          exchange.sendResponseHeaders(200, 10);
          exchange.getResponseBody().flush();
          throw new IOException("The server hangs up.");
        });
    assertThatThrownBy(this::get).hasMessageContaining("no whole response to GET " + url);
  }

  @Test
  void aServerThatHasStoppedIsNamed() {
    server.stop(0);
    assertThatThrownBy(this::get)
        .hasMessageContaining("Could not connect to " + url.getAuthority());
  }

  @Test
  void aRequestForAnotherOriginIsNotSent() {
    serve(exchange -> send(exchange, 200, new byte[0]));
    for (String other :
        List.of("http://localhost:" + url.getPort(), "https://" + url.getAuthority())) {
      assertThatThrownBy(() -> Site.at(URI.create(other)).respond(SiteRequest.of("GET", url)))
          .hasMessageContaining("another origin");
    }
    assertThat(seen).isEmpty();
  }

  @Test
  void theUrlIsCheckedAndEndsInASlash() {
    assertThat(Site.at(url.resolve("shop")).url()).isEqualTo(url.resolve("shop/"));
    assertThatThrownBy(() -> Site.at(URI.create("localhost:80"))).hasMessageContaining("http or");
    assertThatThrownBy(() -> Site.at(url.resolve("?a"))).hasMessageContaining("query");
    assertThatThrownBy(() -> Site.at(url, Duration.ZERO)).hasMessageContaining("positive");
  }
}

package dev.hookline.test.dom;

import static dev.hookline.test.dom.DomTests.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlInputTest {
  private static final String PAGE = "<h1>Café – 5 €</h1>\n<textarea>a\nb</textarea>\n";

  @TempDir Path folder;

  private String read(String html, String charset) throws IOException {
    Path file = Files.write(folder.resolve("page.html"), html.getBytes(charset));
    try (Screen screen = renderHtml(file)) {
      return screen.accessibilityTree();
    }
  }

  @Test
  void everySpellingOfAFileGivesTheSamePage() throws IOException {
    String clean = "heading \"Café – 5 €\" [level=1]\ntextbox [value=\"a\\nb\"]\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      assertThat(read(PAGE, charset)).isEqualTo(clean);
      assertThat(read("\uFEFF<meta charset=koi8-r>" + PAGE, charset)).isEqualTo(clean);
    }
    for (String declaration :
        List.of(
            "<meta charset=windows-1252>",
            "<META HTTP-EQUIV=Content-Type CONTENT='text/html; charset=ISO-8859-1'>",
            "<?xml version=\"1.0\" encoding=\"windows-1252\"?>")) {
      assertThat(read(declaration + PAGE, "windows-1252")).as(declaration).isEqualTo(clean);
    }
    assertThat(read("<meta charset=utf-16>" + PAGE, "UTF-8")).isEqualTo(clean);
    assertThat(read(PAGE.replace("\n", "\r\n"), "UTF-8")).isEqualTo(clean);
    assertThat(read(PAGE.replace("h1", "H1").replace("textarea", "TEXTAREA"), "UTF-8"))
        .isEqualTo(clean);
    assertThat(read("<meta charset=shift_jis>日本", "Shift_JIS")).isEqualTo("\"日本\"\n");
  }

  @Test
  void anUndeclaredCodePageIsRefusedWithItsLine() {
    assertThatThrownBy(() -> read("\n" + PAGE, "windows-1252"))
        .hasMessageContaining("page.html is not valid UTF-8: see the byte 0xE9 on line 2.");
  }

  @Test
  void aMissingFileIsNamed() {
    assertThatThrownBy(() -> renderHtml(folder.resolve("none.html")))
        .hasMessageStartingWith("Cannot read " + folder.resolve("none.html"));
  }

  @Test
  void fiveHundredLevelsWorkAndFarMoreAreRefused() {
    try (Screen screen = renderHtml("<button>" + "<span>".repeat(500) + "deep")) {
      screen.get(byRole(Role.BUTTON).named("deep")).get(byText("deep")).click();
      assertThat(screen.accessibilityTree()).isEqualTo("button \"deep\"\n");
    }
    String slotted =
        "<div><template shadowrootmode=open>" + "<div>".repeat(100) + "<slot></template>";
    for (String level : List.of("<div>", "<template>", "<div><template shadowrootmode=open>")) {
      assertThatThrownBy(() -> renderHtml(level.repeat(5_000)))
          .hasMessageContaining("limit of 512 levels");
    }
    assertThatThrownBy(() -> renderHtml(slotted.repeat(6)))
        .hasMessageContaining("limit of 512 levels");
  }

  @Test
  void aPageFetchesNothingAndRunsNoScript() throws IOException {
    List<String> requests = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    server.start();
    String url = "http://127.0.0.1:" + server.getAddress().getPort();
    Path local = Files.writeString(folder.resolve("local.html"), "<p>loaded", UTF_8);
    String html =
        """
        <meta http-equiv=refresh content="0;url=URL/refresh"><link rel=stylesheet href=URL/link>
        <style>@import "URL/import"; p { background: url(URL/background) }</style>
        <script src=URL/script></script><script>document.write("<p>ran")</script>
        <img src=URL/img alt=Picture><iframe src=URL/iframe></iframe><iframe src=FILE></iframe>
        <object data=URL/object></object><embed src=URL/embed><video src=URL/video></video>
        <a href=URL/link>Away</a><form action=URL/form><input type=image src=URL/button alt=Send></form>""";
    try (Screen screen =
        renderHtml(html.replace("URL", url).replace("FILE", local.toUri().toString()))) {
      screen.get(byText("Away")).click();
      screen.get(byAltText("Send")).click();
      screen.advance(Duration.ofMinutes(1));
      assertThat(screen.accessibilityTree()).contains("Picture").doesNotContain("ran");
      assertThat(screen.page().getFrames())
          .noneMatch(
              frame ->
                  frame.getEnclosedPage() instanceof HtmlPage page
                      && page.asXml().contains("loaded"));

      // The server does answer, so its silence means something.
      URI.create(url + "/control").toURL().openStream().close();
      assertThat(requests).containsExactly("/control");
    } finally {
      server.stop(0);
    }
  }
}

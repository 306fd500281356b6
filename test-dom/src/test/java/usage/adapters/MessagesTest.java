package usage.adapters;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a lambda site reads from a request, and writes in a response. */
class MessagesTest {
  private static final String FORM = "application/x-www-form-urlencoded";

  private static SiteRequest get(String path) {
    return SiteRequest.of("GET", URI.create("http://localhost" + path));
  }

  private static SiteRequest post(String type, String bytes) {
    return SiteRequest.of("POST", URI.create("http://localhost/"))
        .withHeader("Content-Type", type)
        .withBody(bytes.getBytes(ISO_8859_1));
  }

  @Test
  void thePathAndQueryAreDecoded() {
    SiteRequest request = get("/caf%C3%A9+bar?q=a+b%2B%C3%A9&tag=1&&flag&tag=x=y");
    assertThat(request.path()).isEqualTo("/café+bar");
    assertThat(request.query())
        .isEqualTo(
            FormData.empty()
                .with("q", "a b+é")
                .with("tag", "1")
                .with("flag", "")
                .with("tag", "x=y"));
    assertThat(get("").path()).isEqualTo("/");
  }

  @Test
  void headersIgnoreCaseAndKeepEveryValue() {
    SiteRequest request = get("/").withHeader("X-Tag", "a").withHeader("x-tag", "b");
    assertThat(request.header("X-TAG")).isEqualTo("a");
    assertThat(request.headers().get("X-TAG")).isEqualTo(List.of("a", "b"));
    assertThat(request.withoutHeader("x-TAG").headers()).isEmpty();
  }

  @Test
  void theFirstCookieOfANameWins() {
    SiteRequest request = get("/").withHeader("Cookie", "bare; id=a=b; ID=2; id=3");
    assertThat(request.cookie("id")).isEqualTo("a=b");
    assertThat(request.cookie("bare")).isNull();
  }

  @Test
  void aFormIsReadInItsCharsetAndAStrayPercentSignStays() {
    assertThat(post(FORM, "a=100%&b=%24%5C1").formData())
        .isEqualTo(FormData.empty().with("a", "100%").with("b", "$\\1"));
    assertThat(post(FORM + "; Charset=\"latin1\"", "a=%E9").formData().get("a")).isEqualTo("é");
  }

  @Test
  void aMultipartBodyKeepsItsBytesAndNames() {
    String body =
        """
        --B.\r
        Content-Disposition: form-data; name="a%22; filename=b"\r
        \r
        one\r
        \r
        two\r
        --B.\r
        content-disposition: form-data; name="photo"; filename="Ã©\\.png"\r
        Content-Type: image/png\r
        \r
        ÿ\0\r
        --B.\r
        Content-Disposition: form-data; name="empty"\r
        \r
        \r
        --B.--\r
        """;
    assertThat(post("multipart/form-data; boundary=B.", body).formData())
        .isEqualTo(
            FormData.empty()
                .with("a\"; filename=b", "one\r\n\r\ntwo")
                .with("photo", FormFile.of("é\\.png", "image/png", new byte[] {-1, 0}))
                .with("empty", ""));
  }

  @Test
  void aBodyThatIsNoFormSaysWhy() {
    assertThatThrownBy(post("text/plain", "a=1")::formData).hasMessageContaining("text()");
    assertThatThrownBy(post("multipart/form-data", "x")::formData)
        .hasMessageContaining("names no boundary");
    assertThatThrownBy(post("multipart/form-data; boundary=B", "x")::formData)
        .hasMessageContaining("no closing boundary");
  }

  @Test
  void textIsEncodedAsItsTypeSays() {
    assertThat(SiteResponse.html("é").body()).isEqualTo("é".getBytes(UTF_8));
    SiteResponse latin = SiteResponse.html("").withBody("text/css; charset=latin1", "é");
    assertThat(latin.headers().get("content-type")).containsExactly("text/css; charset=latin1");
    assertThat(latin.body()).hasSize(1);
    assertThat(latin.text()).isEqualTo("é");
  }

  @Test
  void whatHttpCannotCarryIsRefused() {
    assertThatThrownBy(() -> SiteResponse.of(42)).hasMessageContaining("42");
    assertThatThrownBy(() -> SiteResponse.redirect("/a\nb")).hasMessageContaining("line break");
    assertThatThrownBy(() -> get("/").withHeader("a b", "")).hasMessageContaining("\"a b\"");
    assertThatThrownBy(() -> SiteRequest.of("GET", URI.create("/a"))).hasMessageContaining("host");
    assertThatThrownBy(() -> SiteResponse.html("").withBody("text/css; charset=utf-9", "é"))
        .hasMessageContaining("utf-9");
  }
}

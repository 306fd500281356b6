package usage.navigation;

import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.visit;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static usage.navigation.Sites.click;
import static usage.navigation.Sites.home;
import static usage.navigation.Sites.last;
import static usage.navigation.Sites.sent;

import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormsTest {
  @Test
  void aGetReplacesTheQueryAndKeepsTheFragment() {
    try (Screen screen =
        visit(home("<form action='/find?old=1#hits'><input name=q aria-label=Q></form>"), "/")) {
      screen.get(byLabel("Q")).type("a b&é\n");
      assertThat(screen.url()).hasToString("http://localhost/find?q=a+b%26%C3%A9#hits");
    }
  }

  @Test
  void aPostHasItsOriginItsSubmitterAndCrLf() {
    SiteRequest post =
        send(
            "<form method=POST action=/save><textarea name=t>a\nb</textarea><button name=b value=1>Go</button>");
    assertThat(post.text()).isEqualTo("t=a%0D%0Ab&b=1");
    assertThat(post.header("Origin")).isEqualTo("http://localhost");
    assertThat(post.header("Content-Type")).isEqualTo("application/x-www-form-urlencoded");
  }

  @Test
  void theSubmitterOverridesTheForm() {
    SiteRequest post =
        send(
            "<form method=post action=/a><input name=n value='x y'><button formaction=/b formenctype=text/plain>Go</button>");
    assertThat(post).hasToString("POST http://localhost/b");
    assertThat(post.text()).isEqualTo("n=x y\r\n");
    assertThat(send("<form method=post><button name=b formmethod=get>Go</button>"))
        .hasToString("GET http://localhost/?b=");
  }

  @Test
  void aFileArrivesWholeEvenIfItHoldsTheBoundary() {
    String html =
        "<form method=post action=/up enctype=multipart/form-data><input type=file name=f aria-label=F><input name=f value=é><button>Go</button>";
    FormFile file =
        FormFile.of(
            "a\"é.bin",
            "image/png",
            "\0ÿ\n\r\n------HooklineFormBoundary0000000000000000--".getBytes(ISO_8859_1));
    try (Screen screen = visit(home(html), "/")) {
      screen.get(byLabel("F")).upload(file);
      click(screen, "Go");
      assertThat(last(screen).formData())
          .isEqualTo(FormData.empty().with("f", file).with("f", "é"));
    }
  }

  @Test
  void anInvalidFormAndADialogsFormAreNotSent() {
    String html =
        "<form><input required><button>Bad</button></form><dialog open><form method=dialog><button>Close</button></form></dialog>";
    try (Screen screen = visit(home(html), "/")) {
      click(screen, "Bad");
      click(screen, "Close");
      assertThat(sent(screen)).containsExactly("GET /");
    }
  }

  @Test
  void theFormsCharsetComesFromAcceptCharsetOrElseThePage() {
    String fields =
        "<input type=hidden name=_charset_><input name=n value='&euro;&#x3042;'><button>Go</button>";
    assertThat(send("<form method=post accept-charset='odd shift_jis'>" + fields).text())
        .isEqualTo("_charset_=Shift_JIS&n=%26%238364%3B%82%A0");
    assertThat(
            send(SiteResponse.of(200)
                    .withBody("text/html; charset=iso-8859-1", "<form method=post>" + fields))
                .text())
        .isEqualTo("_charset_=windows-1252&n=%80%26%2312354%3B");
  }

  @Test
  void aRedirectKeepsThePostOnlyFor307And308() {
    for (int status : List.of(301, 302, 303, 307, 308)) {
      SiteResponse redirect = SiteResponse.redirect("done").withStatus(status);
      try (Screen screen =
          visit(
              home("<form method=post action=/go#end><button name=a>Go</button>", redirect), "/")) {
        click(screen, "Go");
        boolean keeps = status >= 307;
        assertThat(screen.url()).hasToString("http://localhost/done#end");
        assertThat(last(screen).method()).isEqualTo(keeps ? "POST" : "GET");
        assertThat(last(screen).text()).isEqualTo(keeps ? "a=" : "");
        assertThat(last(screen).header("Origin")).isEqualTo(keeps ? "http://localhost" : null);
      }
    }
  }

  private static SiteRequest send(String html) {
    return send(SiteResponse.html(html));
  }

  private static SiteRequest send(SiteResponse page) {
    try (Screen screen = visit(home(page), "/")) {
      click(screen, "Go");
      return last(screen);
    }
  }
}

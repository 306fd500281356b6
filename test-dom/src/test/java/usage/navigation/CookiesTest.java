package usage.navigation;

import static dev.hookline.test.dom.DomTests.visit;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.navigation.Sites.click;
import static usage.navigation.Sites.last;

import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteResponse;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CookiesTest {
  /** Sets the cookie that the query gives as "set". */
  private static final Site SETTER =
      request -> {
        SiteResponse page = Sites.echo(request);
        for (String cookie : request.query().getAll("set")) {
          page = page.withHeader("Set-Cookie", cookie);
        }
        return page;
      };

  @Test
  void twoScreensAreTwoVisitors() {
    try (Screen one = visit(SETTER, "/?set=user=ada");
        Screen other = visit(SETTER, "/")) {
      assertThat(one.cookies()).isEqualTo(Map.of("user", "ada"));
      assertThat(other.cookies()).isEmpty();
    }
  }

  @Test
  void maxAgeRunsOnTheVirtualClock() {
    try (Screen screen =
        visit(SETTER, "/?set=a=1;Max-Age=60&set=b=2&set=c=3;Max-Age=99999999999999999999")) {
      screen.advance(ofSeconds(59));
      assertThat(screen.cookies()).containsOnlyKeys("a", "b", "c");
      screen.advance(ofSeconds(1));
      assertThat(screen.cookies()).containsOnlyKeys("b", "c");
      screen.advance(Duration.ofDays(400));
      assertThat(screen.cookies()).containsOnlyKeys("b");
    }
  }

  @Test
  void expiresIsMeasuredFromTheServersDate() {
    SiteResponse page =
        SiteResponse.html("")
            .withHeader("Date", "Mon, 01 Jun 2015 10:00:00 GMT")
            .withHeader("Set-Cookie", "a=1; Expires=Mon, 01-Jun-15 10:01:00 GMT");
    try (Screen screen = visit(request -> page, "/")) {
      screen.advance(ofSeconds(59));
      assertThat(screen.cookies()).containsKey("a");
      screen.advance(ofSeconds(1));
      assertThat(screen.cookies()).isEmpty();
    }
  }

  @Test
  void withNoDateExpiresIsMeasuredFromTheRealTime() {
    String tomorrow =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(ZoneOffset.UTC).plusDays(1));
    try (Screen screen = visit(SETTER, "/?set=a=1;Expires=" + tomorrow + "&set=b=2")) {
      // This is after the virtual clock's start, and still deletes.
      screen.visit("/?set=b=;Expires=Wed, 21 Oct 2015 07:28:00 GMT");
      screen.advance(Duration.ofHours(23));
      assertThat(screen.cookies()).containsOnlyKeys("a");
      screen.advance(Duration.ofHours(1));
      assertThat(screen.cookies()).isEmpty();
    }
  }

  @Test
  void theLongestPathComesFirstAndThenTheOldest() {
    try (Screen screen =
        visit(SETTER, "/shop/x?set=a=1;Path=/&set=b=2;Path=/&set=c=3&set=d=4;Path=/sho")) {
      screen.visit("/shop/cart");
      assertThat(last(screen).header("Cookie")).isEqualTo("c=3; a=1; b=2");
    }
  }

  @Test
  void secureCookiesWorkOnLocalhostAndNotOverPlainHttp() {
    String set =
        "/?set=a=1;Secure&set=__Host-b=2;Secure;Path=/&set=__Host-c=3;Secure&set=__Secure-d=4&set=e=5;SameSite=None";
    try (Screen screen = visit(SETTER.mapping("http://plain.test", SETTER), set)) {
      assertThat(screen.cookies()).containsOnlyKeys("a", "__Host-b");
      screen.visit("http://plain.test" + set);
      assertThat(screen.cookies()).isEmpty();
    }
  }

  @Test
  void sameSiteDecidesWhatAnotherSitesLinksAndFormsCarry() {
    Site other =
        request ->
            SiteResponse.html(
                "<a href=//localhost/>Link</a><form method=post action=//localhost/><button>Form</button>");
    String set =
        "/?set=strict=1;SameSite=Strict&set=lax=1;SameSite=Lax&set=none=1;SameSite=None;Secure&set=plain=1";
    try (Screen screen = visit(SETTER.mapping("http://other.test", other), set)) {
      assertThat(cookiesFromOther(screen, "Link")).isEqualTo("lax=1; none=1; plain=1");
      assertThat(cookiesFromOther(screen, "Form")).isEqualTo("none=1; plain=1");
      screen.advance(ofSeconds(121));
      assertThat(cookiesFromOther(screen, "Form")).isEqualTo("none=1");
    }
  }

  private static @Nullable String cookiesFromOther(Screen screen, String control) {
    screen.visit("http://other.test/");
    click(screen, control);
    return last(screen).header("Cookie");
  }

  @Test
  void theTestsOwnHeadersAndCookiesGoOnlyToItsOrigin() {
    Site site =
        SETTER
            .withHeader("Authorization", "Bearer x")
            .withHeader("accept-language", "de")
            .withCookie("theme", "dark")
            .mapping("http://localhost:9", SETTER.withCookie("own", "1"));
    try (Screen screen = visit(site, "/?set=session=1")) {
      assertThat(last(screen).headers())
          .containsEntry("Authorization", List.of("Bearer x"))
          .containsEntry("Accept-Language", List.of("de"))
          .containsEntry("Cookie", List.of("theme=dark"));
      screen.visit("http://localhost:9/");
      assertThat(last(screen).header("Authorization")).isNull();
      assertThat(last(screen).header("Cookie")).isEqualTo("own=1");
      screen.visit("/?set=theme=;Max-Age=0");
      assertThat(screen.cookies()).containsOnlyKeys("session");
    }
  }

  @Test
  void whatNoBrowserCouldSendIsRefused() {
    assertThatThrownBy(() -> SETTER.withCookie("a", "1; Path=/x"))
        .hasMessageContaining("semicolon");
    assertThatThrownBy(() -> SETTER.withHeader("Cookie", "a=1")).hasMessageContaining("withCookie");
    assertThatThrownBy(() -> SETTER.withHeader("X", "a\r\nY: b"))
        .hasMessageContaining("line break");
  }
}

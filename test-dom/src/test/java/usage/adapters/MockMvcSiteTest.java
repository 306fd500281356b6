package usage.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.setup.MockMvcBuilders.standaloneSetup;

import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.spring.MockMvcSite;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The Spring Boot projects in src/it run this too, on their own versions of Spring. */
class MockMvcSiteTest {
  private static final String TEXT = "text/plain;charset=UTF-8";

  @RestController
  static class Answers {
    @RequestMapping(path = "/echo", produces = TEXT)
    String echo(@RequestParam List<String> q, HttpServletRequest request) {
      return q + " " + request.getQueryString();
    }

    @GetMapping("/who")
    String who(@CookieValue String user, Locale locale, HttpServletRequest request) {
      return user + " " + locale + " " + request.getRequestURL() + " " + request.getContextPath();
    }

    @PostMapping(path = "/upload", produces = TEXT)
    String upload(
        @RequestParam String title,
        @RequestParam List<MultipartFile> file,
        HttpServletRequest request)
        throws Exception {
      MultipartFile first = file.get(0);
      return "%s %s %s %s %s %s"
          .formatted(
              title,
              first.getOriginalFilename(),
              first.getContentType(),
              first.getSize(),
              file.get(1).isEmpty(),
              request.getParts().size());
    }

    @GetMapping("/count")
    String count(HttpSession session) {
      int count = session.getAttribute("count") instanceof Integer old ? old + 1 : 1;
      session.setAttribute("count", count);
      return Integer.toString(count);
    }

    @GetMapping("/login")
    void login(HttpServletRequest request) {
      request.changeSessionId();
    }

    @GetMapping("/logout")
    void logout(HttpSession session) {
      session.invalidate();
    }

    @GetMapping("/note")
    String note(Model model) {
      return String.valueOf(model.getAttribute("note"));
    }

    @GetMapping("/later")
    Callable<String> later() {
      return () -> "later";
    }

    @GetMapping("/stream")
    StreamingResponseBody stream() {
      return out -> out.write("streamed".getBytes(UTF_8));
    }

    @GetMapping("/never")
    DeferredResult<String> never(@RequestParam long millis) {
      return new DeferredResult<>(millis, "gave up");
    }

    @GetMapping("/gone")
    void gone() {
      throw new ResponseStatusException(HttpStatus.GONE, "No <b> here");
    }

    @GetMapping("/empty")
    ResponseEntity<Void> empty() {
      return ResponseEntity.notFound().build();
    }

    @GetMapping("/broken")
    void broken() throws IOException {
      throw new IOException("Disk full");
    }

    @GetMapping("/broken-later")
    Callable<String> brokenLater() {
      return () -> {
        throw new IOException("Disk full");
      };
    }
  }

  @Controller
  static class Views {
    @GetMapping("/save")
    String save(RedirectAttributes attributes) {
      attributes.addFlashAttribute("note", "Saved");
      return "redirect:/note";
    }

    @GetMapping("/view/now")
    String view(@RequestParam String name, HttpServletResponse response) {
      response.addCookie(new Cookie("seen", "1"));
      response.setStatus(202);
      return name;
    }

    @GetMapping("/view/later")
    Callable<String> viewLater(@RequestParam String name) {
      return () -> name;
    }
  }

  @RestController
  static class ErrorPage {
    @RequestMapping("/error")
    String show(HttpServletRequest request) {
      return request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE)
          + " at "
          + request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
    }
  }

  private final MockMvc mvc = standaloneSetup(new Answers(), new Views()).build();
  private Site site = MockMvcSite.of(mvc);

  private SiteRequest request(String method, String path) {
    return SiteRequest.of(method, site.url().resolve(path));
  }

  private SiteResponse get(String path) throws Exception {
    return site.respond(request("GET", path));
  }

  private SiteResponse get(String path, String cookie) throws Exception {
    return site.respond(request("GET", path).withHeader("Cookie", cookie));
  }

  private SiteResponse post(String path, String type, String body) throws Exception {
    return site.respond(
        request("POST", path).withHeader("Content-Type", type).withBody(body.getBytes(UTF_8)));
  }

  private static String cookie(SiteResponse response) {
    return response.header("Set-Cookie").split(";", 2)[0];
  }

  @Test
  void theQueryComesBeforeTheFormAndEachIsDecodedOnce() throws Exception {
    assertThat(
            post("/echo?q=a+b%2520", "application/x-www-form-urlencoded", "q=%C3%A9%2B&q=").text())
        .isEqualTo("[a b%20, é+, ] q=a+b%2520");
  }

  @Test
  void aMultipartBodyGivesParametersFilesAndParts() throws Exception {
    String body =
        """
        --B
        Content-Disposition: form-data; name="title"

        Café
        --B
        Content-Disposition: form-data; name="file"; filename="é.csv"
        Content-Type: text/csv

        a,b
        --B
        Content-Disposition: form-data; name="file"; filename=""
        Content-Type: application/octet-stream


        --B--
        """;
    assertThat(
            post("/upload", "multipart/form-data; boundary=B", body.replace("\n", "\r\n")).text())
        .isEqualTo("Café é.csv text/csv 3 true 3");
  }

  @Test
  void theAppSeesItsAddressTheCookiesAndTheLanguage() throws Exception {
    site = MockMvcSite.of(mvc, URI.create("https://shop.example/store"));
    SiteRequest request =
        request("GET", "who")
            .withHeader("Cookie", "a b=1; bare; user=ada")
            .withHeader("Accept-Language", "de-CH,de;q=0.9");

    assertThat(site.respond(request).text())
        .isEqualTo("ada de_CH https://shop.example/store/who /store");
    assertThat(get("count").header("Set-Cookie")).endsWith("; Path=/store; Secure; HttpOnly");
    assertThat(get("save").header("Location")).isEqualTo("/store/note");
    assertThat(get("view/now?name=forward:/later").text()).isEqualTo("later");
    assertThat(get("/storeroom").status()).isEqualTo(404);
  }

  @Test
  void theDefaultRequestOfTheMockMvcApplies() throws Exception {
    var defaults = MockMvcRequestBuilders.get("/").cookie(new Cookie("user", "grace"));
    site = MockMvcSite.of(standaloneSetup(new Answers()).defaultRequest(defaults).build());
    assertThat(get("/who").text()).startsWith("grace ");
  }

  @Test
  void eachVisitorHasASession() throws Exception {
    String ada = cookie(get("/count"));
    String grace = cookie(get("/count"));
    assertThat(get("/count", ada).header("Set-Cookie")).isNull();
    assertThat(get("/count", ada).text()).isEqualTo("3");
    assertThat(get("/count", grace).text()).isEqualTo("2");
    assertThat(get("/later").header("Set-Cookie")).isNull();
  }

  @Test
  void anIdIsWorthlessOnceItHasChangedOrItsSessionHasEnded() throws Exception {
    String before = cookie(get("/count"));
    String after = cookie(get("/login", before));
    assertThat(get("/count", before).text()).isEqualTo("1");
    assertThat(get("/count", after).text()).isEqualTo("2");
    get("/logout", after);
    assertThat(get("/count", after).text()).isEqualTo("1");
  }

  @Test
  void aFlashAttributeLastsForOneRequest() throws Exception {
    String session = cookie(get("/save"));
    assertThat(get("/note", session).text()).isEqualTo("Saved");
    assertThat(get("/note", session).text()).isEqualTo("null");
  }

  @Test
  void anAsynchronousResultIsAwaited() throws Exception {
    assertThat(get("/later").text()).isEqualTo("later");
    assertThat(get("/stream").text()).isEqualTo("streamed");
    assertThat(get("/view/later?name=forward:/later").text()).isEqualTo("later");
  }

  @Test
  void theShorterOfTheAppsTimeoutAndTheSitesApplies() throws Exception {
    assertThat(get("/never?millis=1").text()).isEqualTo("gave up");
    site = MockMvcSite.of(mvc, site.url(), Duration.ofMillis(20));
    assertThatThrownBy(() -> get("/never?millis=60000")).hasMessageContaining("within 20 ms");
  }

  @Test
  void aForwardKeepsTheStatusTheCookiesAndTheParameters() throws Exception {
    SiteResponse response = get("/view/now?q=old&name=forward:../echo%3Fq=new");
    assertThat(response.text()).isEqualTo("[new, old] q=new");
    assertThat(response.status()).isEqualTo(202);
    assertThat(cookie(response)).isEqualTo("seen=1");
  }

  @Test
  void aForwardThatCannotWorkSaysWhy() {
    assertThatThrownBy(() -> get("/view/now?name=/WEB-INF/a.jsp")).hasMessageContaining("JSP");
    assertThatThrownBy(() -> get("/view/now?name=forward:now"))
        .hasMessageContaining("more than 20 times");
  }

  @Test
  void anErrorIsAPlainPageUnlessTheAppHasItsOwn() throws Exception {
    assertThat(get("/gone").text()).contains("<h1>410 Gone</h1><p>No &lt;b&gt; here</p>");
    assertThat(get("/missing").text()).contains("404 Not Found");

    site = MockMvcSite.of(standaloneSetup(new Answers(), new ErrorPage()).build());
    assertThat(get("/gone").text()).isEqualTo("410 at /gone");
    assertThat(get("/gone").status()).isEqualTo(410);
    assertThat(get("/empty").body()).isEmpty();
  }

  @Test
  void anExceptionReachesTheTestWithItsStackTrace() {
    for (String path : List.of("/broken", "/broken-later")) {
      assertThatThrownBy(() -> get(path))
          .isInstanceOf(IOException.class)
          .hasMessage("Disk full")
          .hasStackTraceContaining("MockMvcSiteTest$Answers");
    }
  }
}

package usage.navigation;

import static dev.hookline.test.dom.DomTests.byText;

import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.util.List;

/** Small sites for the tests of navigation. */
final class Sites {
  private Sites() {}

  /** Has this page at "/", and elsewhere a page that shows the request's method and path. */
  static Site home(String html) {
    return home(SiteResponse.html(html));
  }

  static Site home(SiteResponse response) {
    return request -> request.path().equals("/") ? response : echo(request);
  }

  /** Has this page at "/", and gives one response at "/go". */
  static Site home(String html, SiteResponse atGo) {
    return request -> request.path().equals("/go") ? atGo : home(html).respond(request);
  }

  static SiteResponse echo(SiteRequest request) {
    return SiteResponse.html("<h1>" + request.method() + " " + request.path() + "</h1>");
  }

  static void click(Screen screen, String text) {
    screen.get(byText(text)).click();
  }

  static SiteRequest last(Screen screen) {
    List<SiteRequest> requests = screen.requests();
    return requests.get(requests.size() - 1);
  }

  /** The method and path of each request so far. */
  static List<String> sent(Screen screen) {
    return screen.requests().stream().map(each -> each.method() + " " + each.path()).toList();
  }
}

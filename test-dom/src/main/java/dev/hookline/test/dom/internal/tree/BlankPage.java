package dev.hookline.test.dom.internal.tree;

import dev.hookline.internal.library.OwnModules;
import java.io.IOException;
import org.htmlunit.BrowserVersion;
import org.htmlunit.StringWebResponse;
import org.htmlunit.WebClient;
import org.htmlunit.WebConnection;
import org.htmlunit.WebRequest;
import org.htmlunit.WebResponse;
import org.htmlunit.WebWindow;
import org.htmlunit.html.DomDocumentType;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.util.UrlUtils;
import org.jspecify.annotations.Nullable;

/** Makes an empty HtmlUnit page that runs no script and loads nothing. */
final class BlankPage {
  private BlankPage() {}

  /** Each page has its own client, which starts no thread and so needs no closing. */
  static HtmlPage create(NodeWatch watch) {
    OwnModules.requireSameVersion("test-dom", BlankPage.class);
    HtmlUnit.LIBRARY.require();
    WebClient client = new WebClient(BrowserVersion.CHROME, false, null, -1);
    client.setWebConnection(new Offline());
    client.setFrameContentHandler(frame -> false);
    // It would log a relative <base> as invalid, since its own page is at about:blank.
    client.setIncorrectnessListener((message, origin) -> {});
    WebWindow window = client.getCurrentWindow();

    // Built by hand, since starting the HTML parser would cost more than most tests do.
    HtmlPage page =
        new WatchedPage(new StringWebResponse("", UrlUtils.URL_ABOUT_BLANK), window, watch);
    window.setEnclosedPage(page);
    page.appendChild(new DomDocumentType(page, "html", "", ""));
    DomNode html = page.appendChild(page.createElement("html"));
    html.appendChild(page.createElement("head"));
    html.appendChild(page.createElement("body"));
    return page;
  }

  @SuppressWarnings("serial") // Pages are never serialized.
  private static final class WatchedPage extends HtmlPage {
    private final NodeWatch watch;

    WatchedPage(WebResponse response, WebWindow window, NodeWatch watch) {
      super(response, window);
      this.watch = watch;
    }

    @Override
    public boolean setFocusedElement(@Nullable DomElement element, boolean windowActivated) {
      watch.focusRequested(element);
      return false;
    }
  }

  private static final class Offline implements WebConnection {
    @Override
    public WebResponse getResponse(WebRequest request) throws IOException {
      throw new IOException("A page under test has no network, so cannot load " + request.getUrl());
    }

    @Override
    public void close() {}
  }
}

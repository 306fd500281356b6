package usage.explorer;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static dev.hookline.test.dom.DomTests.visit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.test.Explored;
import dev.hookline.test.dom.Explorer;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

class SiteExplorerTest {
  private static Explorer site(String home, SiteResponse other) {
    Site site = request -> request.path().equals("/") ? SiteResponse.html(home) : other;
    return Explorer.explore(() -> visit(site, "/")).budget(200);
  }

  @Test
  void aServersErrorNamesTheRequest() {
    assertThat(
            PrintedTests.failureOf(
                site(
                    "<form method=post action=/pay><button>Pay</button></form>",
                    SiteResponse.of(503))))
        .contains(
            "it takes 1 step.\nThe server failed: POST http://localhost/pay has the status 503.");
  }

  @Test
  void aBrokenLinkNamesItsUrlThoughItIsADownload() {
    for (int status : List.of(404, 410)) {
      for (String link : List.of("<a href=/old>Old</a>", "<a href=/old download>Old</a>")) {
        assertThat(PrintedTests.failureOf(site(link, SiteResponse.of(status))))
            .contains("A link is broken: GET http://localhost/old has the status " + status + ".");
      }
    }
  }

  @Test
  void aFirstPageThatIsMissingTakesNoStep() {
    assertThatThrownBy(Explorer.explore(() -> visit(request -> SiteResponse.of(404), "/x"))::run)
        .hasMessageContainingAll("no step", "http://localhost/x");
  }

  @Test
  void aRefusalAndASearchThatFindsNothingAreNoFailures() {
    assertThat(site("<a href=/admin>Admin</a>", SiteResponse.of(403)).run().used())
        .containsExactly("link \"Admin\"");
    assertThat(
            site("<form action=/find><input name=id aria-label=Id></form>", SiteResponse.of(404))
                .run()
                .used())
        .hasSize(1);
  }

  @Test
  void tokensOtherOriginsDownloadsAndRefreshesDoNoHarmWithinASmallerBudget() {
    Explored explored = SiteApps.explore(SiteApps.Bug.NONE).run();
    assertThat(explored.actions()).isBetween(5_000, 5_100);
    assertThat(explored.used())
        .contains(
            "link \"Partner\"",
            "link \"Write\"",
            "link \"Export\"",
            "link \"Live\"",
            "link \"Old\"",
            "button \"Delete\"")
        .hasSizeLessThan(16);
  }

  @Test
  void plainHtmlIsExploredThroughItsOwnWidgets() {
    String html =
        """
        <details><summary>More</summary><button popovertarget=tip>Tip</button></details>
        <div id=tip popover><label><input type=checkbox> Agree</label></div>
        <form action=/away><input name=q aria-label=Query><button>Go</button></form><a href=/away>Away</a>
        """;
    Explorer explorer =
        Explorer.explore(() -> renderHtml(html))
            .always(
                "nobody agrees", screen -> assertThat(screen.getAll(byCss(":checked"))).isEmpty());
    assertThat(PrintedTests.stepsOf(explorer))
        .hasSize(3)
        .endsWith("screen.get(byLabel(\"Agree\")).click();");
  }
}

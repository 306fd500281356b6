package dev.hookline.bench;

import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteResponse;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The workload {@code styled-page}: 200 elements, with Fomantic UI's 2 MB sheet and without. */
@State(Scope.Thread)
public class StyledPageBenchmark {
  private static final int EARLY_LOADS = 20;

  /** Eight elements. */
  private static final String CARD =
      """
      <div class="ui card"><div class="content">
        <a class="header" href="/teas/%1$d">Tea %1$d</a>
        <div class="meta"><span class="date">Picked in May</span></div>
        <div class="ui hidden error message">Sold out</div>
        <button class="ui primary button"><i class="cart icon" aria-hidden="true"></i>Buy %1$d</button>
      </div></div>
      """;

  private final String body =
      IntStream.range(0, 25).mapToObj(CARD::formatted).collect(Collectors.joining());
  private final SiteResponse plain = SiteResponse.html("<!doctype html>" + body);
  private final SiteResponse styled =
      SiteResponse.html("<!doctype html><link rel=stylesheet href=/semantic.css>" + body);
  private final SiteResponse sheet =
      SiteResponse.of(200)
          .withBody("text/css", JourneySite.read("node_modules/fomantic-ui-css/semantic.css"));
  private final Site site =
      request ->
          switch (request.path()) {
            case "/plain" -> plain;
            case "/styled" -> styled;
            default -> sheet;
          };

  public StyledPageBenchmark() {
    try (Screen screen = visit(site, "/styled")) {
      assertEquals(0, screen.getAll(byText("Sold out")).size(), "The sheet is not in force.");
    }
  }

  /** Prints the mean microseconds of a new JVM's loads 2 to 21. The constructor makes the first. */
  public static void main(String[] arguments) {
    StyledPageBenchmark benchmark = new StyledPageBenchmark();
    long start = System.nanoTime();
    for (int i = 0; i < EARLY_LOADS; i++) {
      benchmark.loadAndFind(arguments[0]);
    }
    System.out.println((System.nanoTime() - start) / 1e3 / EARLY_LOADS);
  }

  @Benchmark
  public void styledPage() {
    loadAndFind("/styled");
  }

  @Benchmark
  public void plainPage() {
    loadAndFind("/plain");
  }

  private void loadAndFind(String path) {
    try (Screen screen = visit(site, path)) {
      assertEquals("button", screen.get(byRole(Role.BUTTON).named("Buy 17")).role());
    }
  }
}

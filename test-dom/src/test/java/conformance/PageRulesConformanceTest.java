package conformance;

import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.style.StyleSheet;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Searchable;
import dev.hookline.test.dom.internal.page.ElementAccess;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PageRulesConformanceTest {
  private static final String SET = "page-rules";

  /** Each answer of Chromium's that differs, by case and question. */
  private final Map<String, String> misses = new TreeMap<>();

  private int total;

  @Test
  void selectorsQueriesVisibilityRolesAndNamesAreChromiums() throws IOException {
    for (JsonObject recorded : Conformance.cases(SET)) {
      try (Screen screen =
          renderHtml("<!doctype html><body>" + recorded.get("html").getAsString())) {
        replay(recorded, screen);
      }
    }
    Conformance.report(SET, total - misses.size(), total);
    assertThat(total).isPositive();
    knownDifferences().forEach(misses::remove);
    assertThat(misses).isEmpty();
  }

  /** Rules are found through an index, which a search does not use. */
  @Test
  void aRuleStylesTheElementsThatItsSelectorFinds() throws IOException {
    List<String> differing = knownDifferences();
    for (JsonObject recorded : Conformance.cases(SET)) {
      if (!recorded.has("matches")) {
        continue;
      }
      JsonObject matches = recorded.getAsJsonObject("matches");
      String html = "<!doctype html><body>" + recorded.get("html").getAsString();
      for (String selector : matches.keySet()) {
        if (matches.get(selector).isJsonNull()
            || differing.contains(recorded.get("name").getAsString() + " " + selector)) {
          continue;
        }
        // A search closes the brackets that a selector leaves open, and a sheet cannot.
        String closed = CssToken.text(CssTokenizer.tokenize(selector));
        try (Screen screen =
            renderHtml(setup().styledWith(StyleSheet.of(closed + " { order: 7 }")), html)) {
          List<PageElement> styled =
              screen.getAll(byCss("*")).stream()
                  .filter(element -> element.style("order").equals("7"))
                  .toList();
          assertThat(styled).as(selector).isEqualTo(screen.getAll(byCss(selector)));
          total += styled.size();
        }
      }
    }
    assertThat(total).isPositive();
  }

  private static List<String> knownDifferences() throws IOException {
    try (InputStream list = Conformance.class.getResourceAsStream(SET + "-differences.txt")) {
      return new String(list.readAllBytes(), UTF_8).lines().toList();
    }
  }

  private void replay(JsonObject recorded, Screen screen) {
    String name = recorded.get("name").getAsString();
    if (recorded.has("elements")) {
      compareElements(name, recorded.getAsJsonArray("elements"), screen);
    } else if (recorded.has("matches")) {
      Searchable top =
          recorded.has("within")
              ? screen.get(byCss("#" + recorded.get("within").getAsString()))
              : screen;
      compareMatches(name, recorded.getAsJsonObject("matches"), screen, top);
    } else if (recorded.has("steps")) {
      screen.get(byCss("#first")).focus();
      int count = 0;
      for (JsonObject step : Conformance.objects(recorded.get("steps"))) {
        screen.press(step.get("key").getAsString());
        compareMatches(name + " step " + count++, step.getAsJsonObject("matches"), screen, screen);
      }
    } else if (recorded.has("media")) {
      compareMedia(name, recorded, screen);
    } else {
      throw Conformance.unknown("kind of case", name);
    }
  }

  private void compareElements(String name, JsonArray recorded, Screen screen) {
    List<PageElement> elements = screen.getAll(byCss("body *"));
    compare(name + " elements", recorded.size(), elements.size());
    for (int i = 0; i < Math.min(recorded.size(), elements.size()); i++) {
      JsonArray facts = recorded.get(i).getAsJsonArray();
      PageElement element = elements.get(i);
      if (facts.size() == 1) {
        compare(name + " visible " + i, facts.get(0).getAsBoolean(), element.isVisible());
      } else if (facts.size() == 3) {
        compare(name + " role " + i, telling(facts.get(1).getAsString()), telling(element.role()));
        compare(name + " name " + i, facts.get(2).getAsString(), element.accessibleName());
      } else if (!facts.isEmpty()) {
        throw Conformance.unknown("question", facts);
      }
    }
  }

  /** Assistive technology is told nothing of any of these roles. */
  private static String telling(String role) {
    return role.equals("generic") || role.equals("none") ? "" : role;
  }

  private void compareMatches(String name, JsonObject matches, Screen screen, Searchable top) {
    List<PageElement> all = screen.getAll(byCss("body *"));
    for (String selector : matches.keySet()) {
      String found;
      try {
        List<Integer> places =
            top.getAll(byCss(selector)).stream()
                .map(all::indexOf)
                .filter(place -> place >= 0)
                .toList();
        found = places.toString().replace(" ", "");
      } catch (IllegalArgumentException refused) {
        found = "null";
      }
      compare(name + " " + selector, matches.get(selector).toString(), found);
    }
  }

  private void compareMedia(String name, JsonObject recorded, Screen screen) {
    ComputedStyles styles = Page.of(ElementAccess.of(screen.get(byCss("body")))).styles();
    styles.setViewport(recorded.get("width").getAsInt(), recorded.get("height").getAsInt());
    styles.setColorScheme(recorded.get("dark").getAsBoolean());
    styles.setReducedMotion(recorded.get("reducedMotion").getAsBoolean());
    JsonObject media = recorded.getAsJsonObject("media");
    for (String query : media.keySet()) {
      compare(name + " " + query, media.get(query).getAsBoolean(), styles.matchesMedia(query));
    }
  }

  private void compare(String question, Object expected, Object found) {
    total++;
    if (!expected.equals(found)) {
      misses.put(question, "[" + found + "], not [" + expected + "]\n");
    }
  }
}

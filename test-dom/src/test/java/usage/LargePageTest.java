package usage;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.html.FormData;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.assertj.DomAssertions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** At these sizes, work that grew with the square of the page would take many minutes. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LargePageTest {
  private static final int MANY = 100_000;

  /** Repeats markup, with a counter in place of each {@code $}, and the next number for each ^. */
  static String repeat(String markup, int times) {
    return IntStream.range(0, times)
        .mapToObj(i -> markup.replace("$", String.valueOf(i)).replace("^", String.valueOf(i + 1)))
        .collect(Collectors.joining());
  }

  private static Screen list(String css) {
    return renderHtml(
        "<style>"
            + css
            + "</style><ul dir=auto><li class=open>a"
            + "<li>b".repeat(MANY - 2)
            + "<li class=on>c</ul>");
  }

  @Test
  void selectorsThatLookAtRelatives() {
    Map<String, Integer> counts =
        Map.of(
            "ul:has(.on) li",
            MANY,
            "ul:has(> .on) > li",
            MANY,
            ".open ~ li",
            MANY - 1,
            "li:has(~ .on)",
            MANY - 1,
            "li:nth-child(odd)",
            MANY / 2,
            "li:nth-last-child(even of :not(.on))",
            MANY / 2 - 1,
            "li:nth-last-of-type(4n)",
            MANY / 4,
            "ul:has(:hover) li, :focus ~ li",
            0,
            "li:dir(ltr)",
            MANY);
    try (Screen screen = list("")) {
      counts.forEach(
          (selector, count) ->
              assertThat(screen.getAll(byCss(selector)).size()).as(selector).isEqualTo(count));
    }
  }

  @Test
  void theSameSelectorsInASheet() {
    try (Screen screen =
        list("ul:has(.on):not(:has(:hover)) .open ~ :nth-child(odd) { display: none }")) {
      assertThat(screen.getAll(byRole(Role.LISTITEM)).size()).isEqualTo(MANY / 2 + 1);
    }
  }

  @Test
  void theSnapshotOfASelect() {
    try (Screen screen = renderHtml("<select>" + repeat("<option>o$", MANY) + "</select>")) {
      assertThat(screen.accessibilityTree())
          .hasLineCount(MANY + 1)
          .startsWith("combobox\n  option \"o0\" [selected]\n  option \"o1\"\n");
      assertThat(screen.get(byCss(":checked")).text()).isEqualTo("o0");
    }
  }

  @Test
  void theDiffOfASnapshotInWhichHalfOfTheLinesAreWrong() {
    try (Screen screen = renderHtml(repeat("<div>same $</div><div>new $</div>", MANY / 2))) {
      String expected = repeat("\"same $\"\n\"old $\"\n", MANY / 2);

      assertThatThrownBy(() -> DomAssertions.assertThat(screen).hasAccessibilityTree(expected))
          .hasMessageContaining("\n \"same 0\"\n-\"old 0\"\n+\"new 0\"\n \"same 1\"\n")
          .hasMessageContaining("… and " + (3 * MANY / 2 + 1 - 60) + " more lines.");
    }
  }

  @Test
  void submittingRadioButtonsInOneGroupAndInMany() {
    String radios =
        repeat(
            "<input type=radio name=all value=$ required><input type=radio name=r$ checked>",
            MANY / 2);
    try (Screen screen = renderHtml("<form>" + radios + "<button>Go</button></form>")) {
      PageElement form = screen.get(byCss("form"));
      var submissions = form.record("submit");
      screen.get(byCss("[value='7']")).check();
      screen.get(byCss("button")).click();

      assertThat(submissions.awaitNext().type()).isEqualTo("submit");
      assertThat(form.formData().names().size()).isEqualTo(MANY / 2 + 1);
      assertThat(form.formData().getAll("all")).containsExactly("7");
    }
  }

  @Test
  void selectingEveryOption() {
    String[] names = repeat("o$,", MANY / 4).split(",", 0);
    try (Screen screen =
        renderHtml("<select multiple>" + repeat("<option>o$", names.length) + "</select>")) {
      PageElement select = screen.get(byCss("select"));
      select.select(names);
      select.deselect("o0");

      assertThat(select.selectedValues()).isEqualTo(List.of(names).subList(1, names.length));
    }
  }

  @Test
  void formDataGrowsWithoutChangingItsCopies() {
    FormData first = FormData.empty().with("a", "1");
    FormData all = first;
    for (int i = 0; i < 10 * MANY; i++) {
      all = all.with("b", "2");
    }

    assertThat(all.getAll("b").size()).isEqualTo(10 * MANY);
    assertThat(first.with("c", "3").withAll(first)).hasToString("a=1&c=3&a=1");
    assertThat(first).isEqualTo(FormData.empty().with("a", "1"));
  }

  @Test
  void whatASelectorRemembersFollowsTextWrittenThroughHtmlUnit() {
    try (Screen screen = renderHtml("<div dir=auto>abc<p></p></div>")) {
      var text = screen.get(byCss("div")).node().getFirstChild();
      var rightToLeft = byCss(":dir(rtl) > p");
      assertThat(screen.query(rightToLeft)).isEmpty();

      text.setNodeValue("שלום");
      assertThat(screen.query(rightToLeft)).isPresent();
    }
  }

  @Test
  void whatASelectorRemembersFollowsEachChangeOfState() {
    try (Screen screen =
        renderHtml(
            """
        <style>form:has(:checked) p { color: red } input:focus ~ p { top: 0 }</style>
        <form><input type=checkbox><textarea required></textarea><p>x</p></form><button>y</button>""")) {
      PageElement text = screen.get(byCss("p"));
      var hovered = byCss("form:has(:hover) p");
      var valid = byCss(":valid > p");
      assertThat(text.style("color") + text.style("top")).isEmpty();
      assertThat(screen.query(hovered)).isEmpty();

      screen.get(byCss("input")).check();
      assertThat(text.style("color") + text.style("top")).isEqualTo("red0");
      assertThat(screen.query(hovered)).contains(text);
      assertThat(screen.query(valid)).isEmpty();

      screen.get(byCss("textarea")).paste("a");
      assertThat(screen.query(valid)).contains(text);
      assertThat(text.style("top")).isEmpty();

      screen.get(byCss("button")).hover();
      assertThat(screen.query(hovered)).isEmpty();
    }
  }
}

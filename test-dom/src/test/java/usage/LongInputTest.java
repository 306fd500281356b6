package usage;

import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.markup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookline.style.Tokens;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that is too long or too deep for random pieces to find must not hang or overflow. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LongInputTest {
  private static final int TIMES = 20_000;
  private static final String DEEP_BUTTON = "<div>".repeat(60) + "<button>x</button>";

  @ParameterizedTest
  @ValueSource(strings = {"a{", "(", "@media all{", "@layer a{", "*{…color:red…}", "button{top:0}"})
  void styleSheets(String piece) {
    assertEnds(piece, LongInputTest::colorUnder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"not ", "(…width>1px…)", "(not …(width>1px)…)", "(width>1px) and "})
  void mediaQueries(String piece) {
    assertEnds(piece, query -> colorUnder("@media " + query + "{button{color:red}}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {":is(", ":not(…a…)", ":has(…a…)", "* ", "*>", ".a", "a,"})
  void selectors(String piece) {
    try (Screen screen = renderHtml(DEEP_BUTTON)) {
      assertEnds(piece, selector -> screen.getAll(byCss(selector + "*")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"<div>", "<!--", "<a ", "{}", "<p>{}", "<table>", "<a b={}>x</a>"})
  void templates(String piece) {
    assertEnds(
        piece,
        template -> {
          int places = template.split("\\{}", -1).length - 1;
          renderToString(markup(template, Collections.nCopies(places, "v").toArray()));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "(a=1)", "a.", "$a", "[", "{a: …1…}"})
  void tokens(String piece) {
    assertEnds(piece, key -> Tokens.of(Map.of("a", "1", key, Map.of("b", "1"))).css());
    assertEnds(piece, value -> Tokens.of(Map.of("a", "1", "b", value)).css());
    assertEnds(piece, yaml -> Tokens.yaml(yaml).css());
  }

  @Test
  void aModifierIsHeldOnlyOnce() {
    try (Screen screen = renderHtml("<button>x</button>")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> screen.press("Shift+Shift+a"))
          .withMessageContaining("each once");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> screen.get(byRole(Role.BUTTON)).click("Alt+Alt"))
          .withMessageContaining("each once");
    }
  }

  @Test
  void aSelectorDoesNotTryEveryChoiceOfAncestors() {
    String many = "div ".repeat(30) + "button";
    assertThat(colorUnder(many + "{color:red} p " + many + "{color:blue}")).isEqualTo("red");
  }

  @Test
  void variablesThatDoubleAtEachStepAreInvalid() {
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "--v%d: var(--v%d) var(--v%2$d);".formatted(i + 1, i))
            .collect(Collectors.joining());
    assertThat(colorUnder("button{--v0: a;" + doubling + "color: var(--v40, red)}"))
        .isEqualTo("red");
  }

  private static String colorUnder(String css) {
    try (Screen screen = renderHtml("<style>" + css + "</style>" + DEEP_BUTTON)) {
      return screen.get(byRole(Role.BUTTON).includingHidden()).style("color");
    }
  }

  /** Repeats a piece, or nests one of the form "open…middle…close". */
  private static void assertEnds(String piece, Consumer<String> parser) {
    String[] parts = piece.split("…", -1);
    String input =
        parts.length == 1
            ? piece.repeat(TIMES)
            : parts[0].repeat(TIMES) + parts[1] + parts[2].repeat(TIMES);
    Throwable refusal = catchThrowable(() -> parser.accept(input));
    if (refusal != null) {
      assertThat(refusal).isInstanceOf(IllegalArgumentException.class).message().isNotBlank();
    }
  }
}

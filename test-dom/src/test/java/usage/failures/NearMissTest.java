package usage.failures;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookline.test.dom.Finder;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.assertj.DomAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearMissTest {
  @Test
  void anIconFontsCharacterIsShownAndExplained() {
    String html = "<style>i::before { content: '\\f002' }</style><a href=/><i></i> Find</a>";
    assertThat(failure(html, byRole(Role.LINK).named("Find")))
        .isEqualTo(
            """
            No link is named "Find".
            Closest: link "\\uF002 Find".
            The page's text has \\uF002 (a private-use character, most likely from an icon font). \
            Give the icon aria-hidden="true", or match with containing(...).""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Sa&#x200B;ve     | Save     | page's text has \\u200B (zero width space, which is invisible).
          Sa&shy;ve        | Save     | page's text has \\u00AD (soft hyphen, which is invisible).
          5&thinsp;kg      | 5 kg     | page's text has \\u2009 (thin space, which looks like a space).
          Don&rsquo;t      | Don't    | page's text has \\u2019 (right single quotation mark, which looks like ').
          Wait&hellip;     | Wait...  | page's text has \\u2026 (horizontal ellipsis, which looks like ...).
          S&#x430;ve       | Save     | page's text has \\u0430 (cyrillic small letter a, which looks like a).
          Cafe&#x301;      | Café     | page's text has \\u0301 (combining acute accent, which joins the letter before it).
          1-2              | 1–2      | test's text has \\u2013 (en dash, which looks like -).
          Save             | save     | "Save" differs in case.
          """)
  void aTextThatOnlyLooksRightIsExplained(String shown, String sought, String hint) {
    assertThat(failure("<p>" + shown + "</p>", byText(sought))).endsWith(hint);
    assertThat(failure("<p>See: " + shown + "</p>", byText(containing(sought))))
        .contains(hint.replaceFirst("^\"Save\"", ""));
  }

  @Test
  void aTextThatPlainlyDiffersGetsNoHint() {
    assertThat(failure("<p>Sav\u00e9 \u2764\ufe0f</p>", byText("Save")))
        .endsWith("Closest: paragraph \"Sav\u00e9 \u2764\ufe0f\".");
  }

  @Test
  void textTransformIsNamedInEitherDirection() {
    String html = "<button><span style='text-transform: uppercase'>Save</span></button>";
    assertThat(failure(html, byRole(Role.BUTTON).named("Save")))
        .contains("\"SAVE\" differs in case, and has text-transform: uppercase.");
    assertThat(failure(html, byText("SAVE")))
        .contains("\"Save\" differs in case, and has text-transform: uppercase.");
  }

  @Test
  void assertionsExplainItToo() {
    try (Screen screen = renderHtml("<input value='5&nbsp;kg'><p>Don&rsquo;t</p>")) {
      assertThatThrownBy(
              () -> DomAssertions.assertThat(screen.get(byCss("input"))).hasValue("5 kg"))
          .hasMessageContaining("it is \"5\\u00A0kg\".")
          .hasMessageContaining("\\u00A0 (no-break space, as from &nbsp;");
      assertThatThrownBy(() -> DomAssertions.assertThat(screen).hasText("Don't"))
          .hasMessageContaining("right single quotation mark");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <label>Last name</label><input>                       | it has no for attribute and no control inside it.
          <label for=last>Last name</label><input name=last>    | its for="last" is the id of no element. Give that id to <input name="last">.
          <label for=last>Last name</label><div id=last></div>  | its for="last" points to <div id="last">, which cannot be labelled.
          """)
  void aLabelWithNoControlIsExplained(String html, String reason) {
    String hint = "The <label> \"Last name\" labels no control, because " + reason;
    assertThat(failure(html, byLabel("Last name"))).contains(hint);
    assertThat(failure(html, byRole(Role.TEXTBOX).named("Last name"))).contains(hint);
  }

  private static String failure(String html, Finder finder) {
    try (Screen screen = renderHtml(html)) {
      return catchThrowable(() -> screen.get(finder)).getMessage();
    }
  }
}

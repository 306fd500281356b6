package dev.hookline.test.dom;

import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FullSnapshotTest {
  private static final Path ORDERS = Path.of("src/test/resources/snapshots/orders.html");

  /** Written by the first release. Never record it again. */
  private static final Path VERSION_1 = ORDERS.resolveSibling("orders-version-1.txt");

  @Test
  void aFileAndATreeOfVersionOneStillPass() throws IOException {
    try (Screen screen = renderHtml(ORDERS)) {
      assertThat(VERSION_1).exists();
      assertThat(screen).matchesSnapshot(VERSION_1);
      assertThat(screen).hasAccessibilityTree(Files.readString(VERSION_1).replaceFirst("#.*", ""));
      assertThatThrownBy(() -> assertThat(screen).matchesFullSnapshot(VERSION_1))
          .hasMessageContaining("is a version 1 snapshot");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ascending, descending",
    "aria-activedescendant=\"pike\", ''",
    "aria-disabled=\"true\"><button>, ><button>",
    "required, readonly",
    "href=\"/news\", href=\"/old\""
  })
  void onlyTheFullFormNoticesTheseChanges(String before, String after, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("orders.txt");
    try (Screen screen = renderHtml(ORDERS);
        Screen changed = renderHtml(Files.readString(ORDERS).replace(before, after))) {
      assertThatThrownBy(() -> assertThat(screen).matchesFullSnapshot(file))
          .hasMessageStartingWith("Wrote the new snapshot");
      assertThat(file).content().startsWith("# Hookline accessibility tree, version 2\n");
      assertThat(screen).matchesFullSnapshot(file).matchesSnapshot(file);
      assertThatThrownBy(() -> assertThat(changed).matchesFullSnapshot(file))
          .hasMessageContaining("it differs");
      assertThat(changed.get(byRole(Role.BUTTON).named("Cut")))
          .hasAccessibilityTree("button \"Cut\"");
    }
  }

  @Test
  void theFullTreeHasEveryStateThatIsNotAtItsDefault() {
    try (Screen screen =
        renderHtml(
            """
            <div role=dialog aria-modal=true aria-label=Edit aria-describedby=why><p id=why>Be brief</p></div>
            <div aria-disabled=true><button aria-haspopup=true>A</button><h2>B</h2><button aria-disabled=false>C</button></div>
            <input aria-label=Name required placeholder=Ada><input aria-label=Mail type=email value=x readonly>
            <input aria-label=Site type=url value=x aria-errormessage=bad><b id=bad>No URL</b>
            <textarea aria-label=Note aria-invalid=spelling></textarea>
            <input type=range aria-label=Heat max=9 value=3 aria-valuetext=low>
            <div role=listbox aria-multiselectable=true aria-activedescendant=o><p role=option id=o aria-posinset=2>D</div>
            <div aria-live=polite aria-atomic=false>Saved</div>
            <table><tr><th aria-sort=none colspan=2>E</table>""")) {
      assertThat(screen)
          .hasFullAccessibilityTree(
              """
              dialog "Edit" [modal, description="Be brief"]
                paragraph
                  "Be brief"
              generic [disabled]
                button "A" [disabled, haspopup=menu]
                heading "B" [level=2]
                button "C"
              textbox "Name" [required, placeholder="Ada"]
              textbox "Mail" [readonly, value="x"]
              textbox "Site" [invalid, value="x", errormessage="No URL"]
              "No URL"
              textbox "Note" [invalid=spelling, multiline]
              slider "Heat" [valuenow=3, valuemin=0, valuemax=9, valuetext="low"]
              listbox [multiselectable, activedescendant=option "D"]
                option "D" [posinset=2]
              generic [live=polite]
                "Saved"
              table
                rowgroup
                  row "E"
                    columnheader "E" [colspan=2]
              """);
    }
  }
}

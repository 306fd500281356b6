package usage.report;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Element;
import dev.hookline.style.StyleSheet;
import dev.hookline.test.dom.ColorScheme;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapturedPageTest extends ReportSettings {
  static final Component COUNTER =
      Component.named("x-counter")
          .shadow()
          .styles("button { color: teal }")
          .render(
              () -> {
                State<Integer> count = useState(0);
                return button("Count " + count.get()).onClick(event -> count.update(n -> n + 1));
              });

  @Test
  void fieldsShowWhatTheUserLeftInThem() {
    try (Screen screen =
        renderHtml(
            """
            <input aria-label=Name value=Ad><textarea aria-label=Notes>old</textarea>
            <input type=checkbox aria-label=A checked><input type=checkbox aria-label=B>
            <select aria-label=Size><option selected>S<option>M</select>""")) {
      screen.get(byLabel("A")).uncheck();
      screen.get(byLabel("B")).check();
      screen.get(byLabel("Size")).select("M");
      screen.get(byLabel("Notes")).type("er");
      screen.get(byLabel("Name")).type("a");
      screen.setViewport(390, 700);
      Written written = Written.by(screen);

      Document page = written.page();
      assertThat(page.select("[checked]").eachAttr("aria-label")).containsExactly("B");
      assertThat(page.select("[selected]").text()).isEqualTo("M");
      assertThat(page.select("textarea").text()).isEqualTo("older");
      assertThat(page.select("[style*=outline]").eachAttr("value")).containsExactly("Ada");
      assertThat(written.textOf(".focus")).isEqualTo("Focus: textbox \"Name\"");
      assertThat(written.textOf(".size")).isEqualTo("390 × 700");
      assertThat(written.textOf(".tree")).contains("checkbox \"B\" [checked]");
      assertThat(written.steps()).contains("typed \"a\" into textbox \"Name\"");
    }
  }

  @Test
  void shadowRootsShareOneCopyOfTheirSheet() {
    try (Screen screen =
        render(setup().styledWith(StyleSheet.of("p { margin: 0 }")), div(COUNTER, COUNTER))) {
      screen.getAll(byRole(Role.BUTTON)).get(1).click();
      Written written = Written.by(screen);

      assertThat(written.page().select("x-counter > template[shadowrootmode] > button").eachText())
          .containsExactly("Count 0", "Count 1");
      assertThat(written.sheets()).containsExactly("p{margin:0;}", "button{color:teal;}");
    }
  }

  @Test
  void linkedSheetsAreInlinedWithTheirImportsOnceForAllSteps() throws IOException {
    keepEachStep();
    Files.writeString(folder.resolve("a.css"), "@import 'b.css' layer(x) print; a { color: red }");
    Files.writeString(folder.resolve("b.css"), "@import 'a.css'; b { color: blue }");
    Site site =
        request ->
            SiteResponse.html(
                "<link rel=stylesheet href=/css/a.css><link rel=stylesheet href=/css/gone.css><a href=/next>Next</a>");
    try (Screen screen = visit(site.mapping("http://localhost/css", folder), "/")) {
      screen.get(byText("Next")).click();
      int requests = screen.requests().size();
      Written written = Written.by(screen);

      assertThat(written.sheets())
          .containsOnlyOnce("@media print{@layer x{b{color:blue;}}}a{color:red;}");
      assertThat(written.report().select(".url").eachText())
          .containsExactly("http://localhost/", "http://localhost/next", "http://localhost/next");
      assertThat(written.textOf(".notes")).contains("gone.css");
      assertThat(screen.requests()).hasSize(requests);
    }
  }

  @Test
  void sheetsFollowTheTestsPointerAndPreferences() {
    try (Screen screen =
        renderHtml(
            "<style>@media (prefers-color-scheme: dark) { p:not(:hover) { top: 0 } }</style><p>Hi")) {
      screen.setColorScheme(ColorScheme.DARK);
      screen.get(byText("Hi")).hover();
      Written written = Written.by(screen);

      assertThat(written.sheets())
          .containsExactly("@media (width >= 0px){p:not([data-hookline-state~=hover]){top:0;}}");
      assertThat(written.page().select("p").attr("data-hookline-state")).isEqualTo("hover");
    }
  }

  @Test
  void aClosedScreenShowsItsPageAsItWasAndStaysClosed() {
    Component editor =
        Component.named("x-editor")
            .render(
                () -> {
                  Ref<Element> box = useRef();
                  Ref<Element> form = useRef();
                  useLayoutEffect(
                      deps(),
                      () -> {
                        Element dialog = box.get();
                        dialog.showModal();
                        onCleanup(dialog::close);
                        onCleanup(form.get()::reset);
                      });
                  return div(
                      dialog(
                              form(input().attr("aria-label", "Title")).ref(form),
                              button("Help").attr("popovertarget", "tip"),
                              p("Be brief").attr("id", "tip").attr("popover", ""))
                          .ref(box),
                      portal(p("Draft")));
                });
    Screen screen = render(editor);
    screen.get(byLabel("Title")).type("Pike");
    screen.get(byText("Help")).click();
    Written open = Written.by(screen);
    screen.close();

    assertThat(open.page().select("dialog[open][data-hookline-state*=modal] input").val())
        .isEqualTo("Pike");
    assertThat(open.page().select("#tip").attr("data-hookline-state")).isEqualTo("popover-open");
    for (int i = 0; i < 2; i++) {
      Written closed = Written.by(screen);
      assertThat(closed.page().html()).isEqualTo(open.page().html());
      assertThat(closed.textOf(".tree, .focus")).isEqualTo(open.textOf(".tree, .focus"));
      assertThat(screen.text()).isEmpty();
    }
  }

  @Test
  void aScreenThatTheTestUnmountedShowsWhatIsLeft() {
    try (Screen screen = render(p("Here"))) {
      screen.unmount();
      assertThat(Written.by(screen).page().text()).isEmpty();
    }
  }

  @Test
  void thePropertyKeepsThePageAfterEachStep() {
    keepEachStep();
    try (Screen screen = render(COUNTER)) {
      screen.get(byRole(Role.BUTTON)).click();
      screen.advance(Duration.ofSeconds(1));
      screen.press("Enter");

      assertThat(Written.by(screen).pages(".steps iframe"))
          .extracting(page -> page.select("button").text())
          .containsExactly("Count 0", "Count 1", "Count 1", "Count 2");
    }
  }

  @Test
  void anUnknownModeIsRefused() {
    System.setProperty("hookline.report", "all");
    assertThatThrownBy(() -> render(COUNTER))
        .hasMessage("The system property hookline.report is \"all\". Use failures, steps or off.");
  }

  @Test
  void nothingIsLeftThatRunsLoadsOrLeadsAway() throws IOException {
    try (Screen screen = renderHtml(Path.of("src/test/resources/usage/report/hostile.html"))) {
      Written written = Written.by(screen);
      Document page = written.page();

      assertThat(page.html() + written.sheets()).doesNotContain("/leak", "console.log");
      assertThat(page.select("script, iframe, object, embed, link, base, set, [onerror]"))
          .isEmpty();
      assertThat(page.select("h1").text())
          .isEqualTo("</template></iframe>\"><img src=x onerror=alert(1)>");
      assertThat(page.select("rect").attr("filter")).isEqualTo("url(#f)");
      assertThat(written.report().select("img, script:not([type=module])")).isEmpty();
      assertThat(written.report().select("iframe").eachAttr("sandbox"))
          .containsExactly("allow-same-origin");
      assertThat(written.textOf(".notes")).contains("frames", "Pictures");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zq7xhunter", "zq7 <&\"\\> é", "zq7"})
  void aPasswordIsMaskedWhereverItWent(String password) {
    keepEachStep();
    Component login =
        Component.named("x-login")
            .render(
                () -> {
                  State<String> typed = useState("");
                  State<Boolean> shown = useState(false);
                  return div(
                      input()
                          .attr("type", shown.get() ? "text" : "password")
                          .attr("aria-label", "Password")
                          .value(typed.get())
                          .onInput(event -> typed.set(event.value())),
                      p("You typed " + typed.get()),
                      button("Show").onClick(event -> shown.set(true)),
                      button("Reset").onClick(event -> typed.set("")));
                });
    try (Screen screen = render(login)) {
      screen.get(byLabel("Password")).type(password);
      screen.get(byText("Show")).click();
      screen.get(byText("Reset")).click();
      screen.get(byLabel("Password")).type(password);
      Written written = Written.by(screen);

      assertThat(written.text()).doesNotContain("zq");
      assertThat(written.page().select("input").val()).isEqualTo("•".repeat(password.length()));
      assertThat(written.page().select("p").text()).isEqualTo("You typed ••••");
    }
  }

  @Test
  void aPasswordStaysMaskedOnLaterPages() {
    Site site =
        request ->
            SiteResponse.html(
                "<form><input type=password name=p aria-label=Password></form><input type=password value=given-zq>");
    try (Screen screen = visit(site, "/")) {
      screen.get(byLabel("Password")).type("zq & more\n");
      Written written = Written.by(screen);

      assertThat(written.textOf(".url")).isEqualTo("http://localhost/?p=••••");
      assertThat(written.text()).doesNotContain("zq");
    }
  }

  @Test
  void aHugeTestKeepsToTheLimitAndSaysWhatIsMissing() throws IOException {
    keepEachStep();
    try (Screen screen = renderHtml("<button>Go</button><p>" + "語".repeat(1_100_000))) {
      for (int i = 0; i < 4; i++) {
        screen.press("Tab");
      }
      Path file = screen.writeReport();
      Written written = Written.at(file);

      assertThat(Files.size(file)).isLessThan(8_000_000);
      assertThat(written.page().select("button").text()).isEqualTo("Go");
      assertThat(written.textOf(".notes"))
          .contains("The rest of the page", "The pages up to step 3");
      assertThat(written.textOf(".tree")).contains("characters left out");
    }
  }

  @Test
  void onlyTheLatestStepsAreListed() {
    try (Screen screen = render(COUNTER)) {
      for (int i = 0; i < 250; i++) {
        screen.press("Tab");
      }
      assertThat(Written.by(screen).textOf(".notes")).contains("The steps before number 51.");
    }
  }

  @Test
  void eachCallWritesANewFileNamedAfterItsCaller() {
    try (Screen screen = render(COUNTER)) {
      Path first = screen.writeReport();
      assertThat(first).hasParent(folder).isNotEqualTo(screen.writeReport());
      assertThat(first.getFileName().toString())
          .startsWith("CapturedPageTest-eachCallWritesANewFile");
    }
  }

  @Test
  void theDefaultFolderIsUnderMavensOwn() throws IOException {
    System.clearProperty("hookline.report.dir");
    try (Screen screen = render(COUNTER)) {
      Path file = screen.writeReport();
      Files.delete(file);
      assertThat(file.getParent()).isEqualTo(Path.of("target", "hookline").toAbsolutePath());
    }
  }

  @Test
  void underGradleItIsUnderBuild() throws IOException {
    System.clearProperty("hookline.report.dir");
    System.setProperty("org.gradle.test.worker", "1");
    try (Screen screen = render(COUNTER)) {
      Path file = screen.writeReport();
      Files.delete(file);
      assertThat(file.getParent()).isEqualTo(Path.of("build", "hookline").toAbsolutePath());
      Files.delete(Path.of("build", "hookline"));
      Files.delete(Path.of("build"));
    }
  }

  @Test
  void whatAParserWouldMoveIsKeptInPlace() {
    try (Screen screen = render(div(p(div("Block")), table(tbody(COUNTER, tr(td("Cell"))))))) {
      assertThat(Written.by(screen).page().select("[data-hookline-unwrap]"))
          .extracting(template -> template.parent().tagName() + " " + template.text())
          .containsExactly("p Block", "tbody Count 0");
    }
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() throws IOException {
    Path file = Files.createFile(folder.resolve("taken"));
    System.setProperty("hookline.report.dir", file.toString());
    try (Screen screen = render(COUNTER)) {
      assertThatThrownBy(screen::writeReport)
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining(file.toString());
    }
  }
}

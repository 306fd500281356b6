package usage.report;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static usage.report.CapturedPageTest.COUNTER;

import dev.hookline.test.dom.Explorer;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.junit.HooklineExtension;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary.Failure;

class FailureReportTest extends ReportSettings {
  private static final String WHY = "FailureReportTest runs this, and expects it to fail.";
  private static final String PRINTED = "Hookline report: ";

  private record Outcome(List<Throwable> failures, List<Path> files) {
    Written report(String name) {
      List<Path> named =
          files.stream().filter(file -> file.getFileName().toString().contains(name)).toList();
      assertThat(named).hasSize(1);
      return Written.at(named.get(0));
    }
  }

  private static Outcome run(Class<?> tests) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(tests))
                  .filters(EngineFilter.includeEngines("junit-jupiter"))
                  .configurationParameter(
                      "junit.jupiter.conditions.deactivate", "org.junit.*DisabledCondition")
                  .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
                  .build(),
              listener);
    } finally {
      System.setOut(out);
    }
    return new Outcome(
        listener.getSummary().getFailures().stream().map(Failure::getException).toList(),
        printed
            .toString(UTF_8)
            .lines()
            .filter(line -> line.startsWith(PRINTED))
            .map(line -> Path.of(URI.create(line.substring(PRINTED.length()))))
            .toList());
  }

  @Disabled(WHY)
  @ExtendWith(HooklineExtension.class)
  static class Ordinary {
    @Test
    void closesTwoScreens() {
      try (Screen first = render(COUNTER);
          Screen second = render(p("Second"))) {
        first.get(byRole(Role.BUTTON)).click();
        assertEquals("<b>Third</b>", second.text());
      }
    }

    @Test
    void throwsInAHandler() {
      try (Screen screen =
          render(div(p("Before"), button("Go").onClick(event -> fail("broken"))))) {
        screen.get(byText("Go")).click();
      }
    }

    @Test
    void hasOnlyAHook() {
      try (var hook = renderHook(() -> useState(1))) {
        hook.current().set(2);
        assertEquals(3, hook.current().get());
      }
    }

    @Test
    void opensMany() {
      for (int i = 1; i <= 20; i++) {
        render(p("Page " + i)).close();
      }
      fail();
    }

    @Test
    void explores() {
      Explorer.explore(() -> render(COUNTER))
          .always("below two", screen -> assertFalse(screen.text().contains("2")))
          .run();
    }

    @ParameterizedTest
    @ValueSource(strings = "zq7xhunter")
    void signsIn(String password) {
      Screen screen = renderHtml("<input type=password aria-label=Password>");
      screen.get(byLabel("Password")).type(password);
      assertEquals("other", screen.get(byLabel("Password")).value());
    }

    @Test
    void hasNoHarness() {
      fail();
    }

    @Test
    void passes() {
      render(COUNTER);
    }

    @Test
    void isSkipped() {
      render(COUNTER);
      Assumptions.abort();
    }
  }

  @Test
  void eachFailureWithAHarnessShowsItAsItWas() {
    Outcome outcome = run(Ordinary.class);
    assertThat(outcome.failures).hasSize(7);
    assertThat(outcome.files).hasSize(6);

    Written two = outcome.report("closesTwoScreens");
    assertThat(two.pages("iframe"))
        .extracting(page -> page.body().text())
        .containsExactly("Count 1", "Second");
    assertThat(two.textOf(".failure > pre"))
        .isEqualTo("expected: <<b>Third</b>> but was: <Second>");
    assertThat(two.textOf(".trace")).contains("changed from 0 to 1");

    assertThat(outcome.report("throwsInAHandler").page().text()).contains("Before");
    assertThat(outcome.report("hasOnlyAHook").textOf(".trace")).contains("changed from 1 to 2");
    assertThat(outcome.report("opensMany").text())
        .contains("Page 13", "Page 20", "left out: 12")
        .doesNotContain("Page 12");
    assertThat(outcome.report("explores").pages("iframe"))
        .extracting(page -> page.body().text())
        .containsExactly("Count 2");
    assertThat(outcome.report("signsIn").text())
        .contains("but was: &lt;••••&gt;")
        .doesNotContain("zq7");
    assertThat(outcome.files.toString()).doesNotContain("zq7");
  }

  @Disabled(WHY)
  @ExtendWith(HooklineExtension.class)
  static class Shared {
    static Screen screen;

    @BeforeAll
    static void open() {
      screen = render(p("During"));
    }

    @AfterEach
    void tidy() {
      screen.rerender(p("After"));
    }

    @Test
    void fails() {
      fail("wrong");
    }
  }

  @Test
  void aClasssScreenIsShownBeforeAfterEachChangesIt() {
    assertThat(run(Shared.class).report("fails").page().text()).isEqualTo("During");
  }

  @Test
  void aReportThatCannotBeWrittenLeavesTheFailureAlone() throws IOException {
    System.setProperty("hookline.report.dir", Files.createFile(folder.resolve("taken")).toString());
    Outcome outcome = run(Shared.class);

    assertThat(outcome.files).isEmpty();
    assertThat(outcome.failures)
        .singleElement()
        .satisfies(failure -> assertThat(failure).hasMessage("wrong").hasNoSuppressedExceptions());
  }

  @Test
  void reportsCanBeTurnedOff() {
    System.setProperty("hookline.report", "off");
    assertThat(run(Shared.class).failures).hasSize(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Disabled(WHY)
  @ExtendWith(HooklineExtension.class)
  @Execution(ExecutionMode.CONCURRENT)
  static class Names {
    static void failWith(String text) {
      render(p(text));
      fail();
    }

    @ParameterizedTest(name = "../{0}")
    @ValueSource(strings = {"a/b", "a\\b", "名前:*?"})
    void given(String text) {
      failWith(text);
    }

    @TestFactory
    Stream<DynamicTest> made() {
      return Stream.of("one", "two")
          .map(text -> dynamicTest("x".repeat(400), () -> failWith(text)));
    }

    @Nested
    class Inner {
      @Test
      void made() {
        failWith("nested");
      }
    }
  }

  @Test
  void everyKindOfTestGetsASafeNameOfItsOwn() {
    List<Path> files = run(Names.class).files;

    assertThat(files).allSatisfy(file -> assertThat(file).hasParent(folder));
    assertThat(files)
        .allMatch(file -> file.getFileName().toString().matches("[\\w-]{1,95}\\.html"));
    assertThat(files)
        .extracting(file -> Written.at(file).page().text())
        .containsExactlyInAnyOrder("a/b", "a\\b", "名前:*?", "one", "two", "nested");
  }
}

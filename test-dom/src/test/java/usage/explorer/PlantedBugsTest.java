package usage.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.hookline.test.dom.Explorer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The fixed twins get a short look, or with {@code -Dtwin.seeds=10} as much as the bugs do. */
class PlantedBugsTest {
  private static final int SEEDS = 10;
  private static final int SEEDS_FOR_TWINS = Integer.getInteger("twin.seeds", 0);
  private static final int SHORT_LOOK = 2_000;

  private static final List<Planted> APPS =
      Stream.of(
              ListApps.ALL,
              TimingApps.ALL,
              InputApps.ALL,
              WizardApps.ALL,
              SiteApps.ALL,
              OtherApps.ALL)
          .flatMap(List::stream)
          .toList();

  @Test
  void eachBugIsFoundOnEachSeedWithAShortestTestThatCompilesAndFails(@TempDir Path folder)
      throws Exception {
    record Finding(Planted app, String test, String reason) {}
    Set<Finding> distinct = new LinkedHashSet<>();
    for (Planted app : APPS) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Throwable thrown = catchThrowable(app.explorer().apply(true).seed(seed)::run);
        assertThat(thrown)
            .as("%s, seed %d", app.name(), seed)
            .hasMessageContaining("found a failure");
        String failure = thrown.getMessage();
        assertThat(PrintedTests.stepsIn(failure))
            .as("%s, seed %d", app.name(), seed)
            .hasSize(app.fewestSteps());
        distinct.add(
            new Finding(app, PrintedTests.testIn(failure), failure.lines().toList().get(1)));
      }
    }

    List<Finding> findings = List.copyOf(distinct);
    ObjIntConsumer<Explorer> printed =
        PrintedTests.compile(findings.stream().map(Finding::test).toList(), folder);
    for (int i = 0; i < findings.size(); i++) {
      int index = i;
      Finding finding = findings.get(index);
      Throwable again =
          catchThrowable(() -> printed.accept(finding.app().explorer().apply(true), index));
      assertThat(again).as(finding.test()).isNotNull();
      // The JVM gives no message to an exception that it has thrown often.
      String start =
          again instanceof AssertionError
              ? again.getMessage().lines().findFirst().orElseThrow()
              : again.getClass().getName();
      assertThat(finding.reason()).as(finding.test()).contains(start);
    }
  }

  @TestFactory
  Stream<DynamicTest> eachFixedTwinPasses() {
    return APPS.stream()
        .map(
            app ->
                dynamicTest(
                    app.name(),
                    () -> {
                      Explorer twin = app.explorer().apply(false);
                      assertThat(twin.budget(SHORT_LOOK).run().used()).isNotEmpty();
                      for (int seed = 0; seed < SEEDS_FOR_TWINS; seed++) {
                        twin.seed(seed).run();
                      }
                    }));
  }
}

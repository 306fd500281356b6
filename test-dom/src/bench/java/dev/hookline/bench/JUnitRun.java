package dev.hookline.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** The measurement {@code cold-junit}: a process in which JUnit runs the test that is named. */
public class JUnitRun {
  public static void main(String[] arguments) {
    var results = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectMethod(JUnitRun.class, arguments[0]))
                .build(),
            results);
    assertEquals(1, results.getSummary().getTestsSucceededCount(), "The test did not pass.");
  }

  @Test
  void todos() {
    new TodoBenchmark().domTest();
  }

  @Test
  void empty() {}
}

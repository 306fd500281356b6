package usage.report;

import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Sends reports to a folder of the test's own, and puts the properties back afterwards. */
abstract class ReportSettings {
  private final Properties before = (Properties) System.getProperties().clone();

  @TempDir Path folder;

  @BeforeEach
  void useFolder() {
    System.setProperty("hookline.report.dir", folder.toString());
    System.clearProperty("hookline.report");
  }

  @AfterEach
  void restoreProperties() {
    System.setProperties(before);
  }

  static void keepEachStep() {
    System.setProperty("hookline.report", "steps");
  }
}

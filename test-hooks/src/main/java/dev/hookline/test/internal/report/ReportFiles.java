package dev.hookline.test.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Where reports go, and what they are called. */
final class ReportFiles {
  private static final String FOLDER_PROPERTY = "hookline.report.dir";
  private static final int LONGEST_NAME = 80;

  /** How many reports this JVM has written to each name. */
  private static final Map<Path, Integer> WRITTEN = new ConcurrentHashMap<>();

  private ReportFiles() {}

  /** Replaces the report of an earlier run of the same test, but never one of this run. */
  static Path write(String title, String id, String html) throws IOException {
    Path folder = Files.createDirectories(folder().toAbsolutePath().normalize());
    String hash = UUID.nameUUIDFromBytes(id.getBytes(UTF_8)).toString().substring(0, 8);
    String name = safe(title) + "-" + hash;
    int count = WRITTEN.merge(folder.resolve(name), 1, Integer::sum);
    Path file = folder.resolve(name + (count == 1 ? "" : "-" + count) + ".html");
    // Unlike writeString, this takes half of a surrogate pair.
    return Files.write(file, html.getBytes(UTF_8));
  }

  private static Path folder() {
    String given = System.getProperty(FOLDER_PROPERTY, "");
    return given.isBlank() ? Path.of(isGradle() ? "build" : "target", "hookline") : Path.of(given);
  }

  private static boolean isGradle() {
    return System.getProperty("org.gradle.test.worker") != null
        || (!exists("pom.xml") && (exists("build.gradle") || exists("build.gradle.kts")));
  }

  private static boolean exists(String file) {
    return Files.exists(Path.of(file));
  }

  /** Only what every file system, and every terminal's links, can take. */
  private static String safe(String title) {
    String plain =
        Normalizer.normalize(title, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9_]+", "-");
    String name =
        plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
    return name.isEmpty() ? "test" : name;
  }
}

package dev.hookline.bench;

import java.io.File;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/**
 * The class path of a Java project that tests with test-dom and JUnit. This JVM's own would slow a
 * new process: it has Kotest, Ktor and Spring, which JUnit and HtmlUnit's logging would find and
 * start, and has Hookline in folders, each of which is searched for every class.
 */
final class UsersClassPath {
  /** How the names of such a project's entries begin. The benchmarks stand for its tests. */
  private static final Pattern KEPT =
      Pattern.compile(
          "bench-classes|hooks-core|test-hooks|jspecify|gson|snakeyaml|jsoup|java-diff-utils"
              + "|(neko-)?htmlunit|http(mime|client|core)-|commons-(codec|io|lang3|logging)"
              + "|junit-(jupiter|platform)|opentest4j|apiguardian");

  static final String TEXT = make();

  private UsersClassPath() {}

  private static String make() {
    StringJoiner entries = new StringJoiner(File.pathSeparator);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      if (path.endsWith("classes")) {
        entries.add(packed(path));
      } else if (KEPT.matcher(path.getFileName().toString()).lookingAt()) {
        entries.add(entry);
      }
    }
    return entries.toString();
  }

  private static String packed(Path classes) {
    String jar = classes.resolveSibling("benchmarked.jar").toString();
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    if (tool.run(System.out, System.err, "-cf", jar, "-C", classes.toString(), ".") != 0) {
      throw new IllegalStateException("Could not pack " + classes + " into " + jar);
    }
    return jar;
  }
}

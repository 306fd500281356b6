package usage.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookline.test.dom.Explorer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;

/** Reads the test in an explorer's failure, and compiles it. */
final class PrintedTests {
  private static final String SOURCE =
      """
      import static dev.hookline.test.dom.DomTests.*;
      import dev.hookline.test.dom.*;
      import java.time.Duration;

      public class Printed implements java.util.function.ObjIntConsumer<Explorer> {
        public void accept(Explorer explorer, int number) {
          switch (number) {
            %s
          }
        }
      }
      """;

  private PrintedTests() {}

  static String failureOf(Explorer explorer) {
    Throwable failure = catchThrowable(explorer::run);
    assertThat(failure).isInstanceOf(AssertionError.class).hasMessageContaining("found a failure");
    return failure.getMessage();
  }

  static List<String> stepsIn(String failure) {
    return testIn(failure)
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("screen.") || line.startsWith("race."))
        .toList();
  }

  static List<String> stepsOf(Explorer explorer) {
    return stepsIn(failureOf(explorer));
  }

  static String testIn(String failure) {
    return failure.substring(failure.lastIndexOf("    .replay"));
  }

  /** Gives code that runs the test with a given index on an explorer. */
  @SuppressWarnings("unchecked")
  static ObjIntConsumer<Explorer> compile(List<String> tests, Path folder) throws Exception {
    String cases =
        IntStream.range(0, tests.size())
            .mapToObj(index -> "case " + index + " -> explorer" + tests.get(index))
            .collect(Collectors.joining());
    Path source = Files.writeString(folder.resolve("Printed.java"), SOURCE.formatted(cases));
    String libraries =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-cp", libraries, source.toString());
    assertThat(status).as(errors.toString(Charset.defaultCharset())).isZero();
    URL[] classes = {folder.toUri().toURL()};
    try (var loader = new URLClassLoader(classes, PrintedTests.class.getClassLoader())) {
      return (ObjIntConsumer<Explorer>) loader.loadClass("Printed").getConstructor().newInstance();
    }
  }
}

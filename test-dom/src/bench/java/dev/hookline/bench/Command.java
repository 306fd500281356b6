package dev.hookline.bench;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program that is measured as, or in, a new process. */
record Command(List<String> words, Map<String, String> environment) {
  private static final int RUNS = 7;

  /** The jars that a Java project gets from test-dom and JUnit, by how their names begin. */
  private static final Pattern USERS_JARS =
      Pattern.compile(
          "hooks-core|test-hooks|test-dom|jspecify|jsoup|java-diff-utils|(neko-)?htmlunit"
              + "|http(mime|client|core)-|commons-(codec|io|lang3|logging)"
              + "|junit-(jupiter|platform)|opentest4j|apiguardian");

  /**
   * Runs a main class with default flags, on the class path of a Java project. This JVM's also has
   * Kotest, Ktor and Spring, which JUnit and HtmlUnit's logging would find and start.
   */
  static Command java(String mainClass, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .filter(entry -> entry.isDirectory() || USERS_JARS.matcher(entry.getName()).lookingAt())
            .map(File::getPath)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> words = new ArrayList<>(List.of(java, "-cp", classPath, mainClass));
    words.addAll(List.of(arguments));
    return new Command(words, Map.of());
  }

  /** Runs a workload on "react" or "preact". The script is in the working directory. */
  static Command peer(String peer, String workload) {
    return new Command(List.of("node", "bench.mjs", workload), Map.of("PEER", peer));
  }

  /** The number that the program prints last. */
  double printedNumber() throws IOException, InterruptedException {
    String output = run().strip();
    return Double.parseDouble(output.substring(output.lastIndexOf(' ') + 1));
  }

  /** The median of the numbers that several runs print last. */
  double medianNumber() throws IOException, InterruptedException {
    double[] numbers = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      numbers[i] = printedNumber();
    }
    return median(numbers);
  }

  /** The median time from the start of the process to its end. */
  double microseconds() throws IOException, InterruptedException {
    double[] microseconds = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      long start = System.nanoTime();
      run();
      microseconds[i] = (System.nanoTime() - start) / 1e3;
    }
    return median(microseconds);
  }

  private static double median(double[] numbers) {
    Arrays.sort(numbers);
    return numbers[numbers.length / 2];
  }

  private String run() throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(words).redirectError(Redirect.INHERIT);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    if (status != 0) {
      throw new IOException(String.join(" ", words) + " ended with status " + status);
    }
    return output;
  }
}

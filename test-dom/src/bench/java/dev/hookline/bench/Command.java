package dev.hookline.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A program that is measured as, or in, a new process. */
record Command(List<String> words, Map<String, String> environment) {
  private static final int RUNS = 7;

  /** Runs a main class with default flags, on the class path of a Java project. */
  static Command java(String mainClass, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words = new ArrayList<>(List.of(java, "-cp", UsersClassPath.TEXT, mainClass));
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

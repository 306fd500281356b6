package dev.hookline.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A program that is measured as, or in, a new process. */
record Command(List<String> words) {
  private static final int RUNS = 5;

  /** Runs a main class on this JVM's class path, with default flags. */
  static Command java(String mainClass) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new Command(List.of(java, "-cp", System.getProperty("java.class.path"), mainClass));
  }

  /** Runs a workload on the peer, whose script is in the working directory. */
  static Command peer(String workload) {
    return new Command(List.of("node", "bench.mjs", workload));
  }

  /** The number that the program prints last. */
  double printedNumber() throws IOException, InterruptedException {
    String output = run().strip();
    return Double.parseDouble(output.substring(output.lastIndexOf(' ') + 1));
  }

  /** The median time from the start of the process to its end. */
  double microseconds() throws IOException, InterruptedException {
    long[] nanoseconds = new long[RUNS];
    for (int i = 0; i < RUNS; i++) {
      long start = System.nanoTime();
      run();
      nanoseconds[i] = System.nanoTime() - start;
    }
    Arrays.sort(nanoseconds);
    return nanoseconds[RUNS / 2] / 1e3;
  }

  private String run() throws IOException, InterruptedException {
    Process process = new ProcessBuilder(words).redirectError(Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    if (status != 0) {
      throw new IOException(String.join(" ", words) + " ended with status " + status);
    }
    return output;
  }
}
